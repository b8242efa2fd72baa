import { unshadowed } from "fnbus/interfaces";
import { type Marks, visibility } from "../../interfaces/src/attributes/index.js";
import type { Entry, Structure } from "./structure.js";

/** States the roles, states and classes of the tabs pattern. */
export function markRoles(
  marks: Marks,
  root: HTMLElement,
  { list, standIn, entries }: Structure,
  selected: Entry | undefined,
  vertical: boolean,
): void {
  marks.set(root, { ".fnbus-tabs": "", ".fnbus-tabs-vertical": vertical && list !== root && !standIn ? "" : null });
  if (!list || entries.length === 0) return;

  const tablist = standIn ?? list;
  marks.set(tablist, { role: "tablist", "aria-orientation": vertical ? "vertical" : "horizontal" });
  marks.set(
    tablist,
    standIn ? { "aria-owns": entries.map(({ tab }) => marks.id(tab)).join(" ") } : { ".fnbus-tabs-list": "" },
  );

  const tabStop = (selected ?? entries[0])?.tab;
  for (const { tab, panel } of entries) {
    marks.set(tab, {
      role: "tab",
      "aria-selected": String(tab === selected?.tab),
      tabindex: tab === tabStop ? "0" : "-1",
      ".fnbus-tabs-tab": "",
    });
    const item = tab.parentElement;
    if (item?.localName === "li" && item !== list) marks.set(item, { role: "presentation" });
    if (!panel) continue;

    marks.set(tab, { "aria-controls": marks.id(panel) });
    marks.set(panel, {
      role: "tabpanel",
      tabindex: unshadowed(panel).getAttribute("tabindex") ?? "0",
      ".fnbus-tabs-panel": "",
      ...visibility(panel, panel === selected?.panel),
    });
    // Several tabs may load into one panel.
    const namesIt = panel !== selected?.panel || tab === selected.tab;
    if (namesIt) marks.set(panel, { "aria-labelledby": marks.id(tab) });
  }
}
