import { unshadowed } from "fnbus/interfaces";
import { type ManagedAttributes, visibility } from "../../interfaces/src/attributes/index.js";
import type { Entry, Structure } from "./structure.js";

/** States the roles, states and classes of the tabs pattern. */
export function markRoles(
  attributes: ManagedAttributes,
  root: HTMLElement,
  { list, standIn, entries }: Structure,
  selected: Entry | undefined,
  vertical: boolean,
): void {
  attributes.set(root, {
    ".fnbus-tabs": "",
    ".fnbus-tabs-vertical": vertical && list !== root && !standIn ? "" : null,
  });
  if (!list || entries.length === 0) return;

  const tablist = standIn ?? list;
  attributes.set(tablist, { role: "tablist", "aria-orientation": vertical ? "vertical" : "horizontal" });
  attributes.set(
    tablist,
    standIn ? { "aria-owns": entries.map(({ tab }) => attributes.id(tab)).join(" ") } : { ".fnbus-tabs-list": "" },
  );

  const tabStop = (selected ?? entries[0])?.tab;
  for (const { tab, panel } of entries) {
    attributes.set(tab, {
      role: "tab",
      "aria-selected": String(tab === selected?.tab),
      tabindex: tab === tabStop ? "0" : "-1",
      ".fnbus-tabs-tab": "",
    });
    const item = tab.parentElement;
    if (item?.localName === "li" && item !== list) attributes.set(item, { role: "presentation" });
    if (!panel) continue;

    attributes.set(tab, { "aria-controls": attributes.id(panel) });
    attributes.set(panel, {
      role: "tabpanel",
      tabindex: unshadowed(panel).getAttribute("tabindex") ?? "0",
      ".fnbus-tabs-panel": "",
      ...visibility(panel, panel === selected?.panel),
    });
    // Several tabs may load into one panel.
    const namesIt = panel !== selected?.panel || tab === selected.tab;
    if (namesIt) attributes.set(panel, { "aria-labelledby": attributes.id(tab) });
  }
}
