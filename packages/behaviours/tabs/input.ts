import { clickOnKey, isDisabled, opensElsewhere } from "../../interfaces/src/dom/index.js";
import { isRightToLeft } from "./lookup.js";
import type { Owner } from "./owner.js";
import type { Entry, Structure } from "./structure.js";

/** Calls back for each click on a tab, but for those that are the browser's to follow. */
export function watchClicks(tabs: Owner, structure: Structure, onClick: (tab: HTMLElement) => void): void {
  // Tabs that have asked for content, whatever their trigger.
  const remote = new WeakSet<Element>();
  tabs.on("request", (event) => {
    const tab = structure.entryOf(event.target)?.tab;
    if (!tab) return;
    remote.add(tab);
    if (isDisabled(tab)) event.preventDefault();
  });

  tabs.on("click", (event) => {
    const entry = structure.entries.find(({ tab }) => tab.contains(event.target as Node));
    if (!entry || opensElsewhere(event, entry.tab)) return;
    const { tab, panel } = entry;
    if (tab.matches("a[href]:not([href^='#'])") && !isDisabled(tab) && (!panel || structure.isMade(panel))) {
      // It is a remote tab if something on it has taken the click, and else a plain link.
      if (!event.defaultPrevented && !remote.has(tab)) return;
      if (!panel) structure.makePanel(tab);
    }
    event.preventDefault();
    onClick(tab);
  });
}

export function watchKeys(tabs: Owner, structure: Structure): void {
  tabs.on("keydown", (event) => {
    const from = structure.entryOf(event.target);
    if (!from || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    clickOnKey(event, from.tab);
    const to = entryForKey(structure.entries, from, event.key, tabs.options.vertical);
    if (!to) return;
    event.preventDefault();
    to.tab.focus();
    if (to.panel && !tabs.options.manual) tabs.select(to.tab);
  });
}

/** The entry that an arrow key, Home or End leads to. */
function entryForKey(entries: Entry[], from: Entry, key: string, vertical: boolean): Entry | undefined {
  const reachable = entries.filter((entry) => entry === from || !(isDisabled(entry.tab) || isOutOfSight(entry.tab)));
  const across = isRightToLeft(from.tab) ? ["ArrowRight", "ArrowLeft"] : ["ArrowLeft", "ArrowRight"];
  const [back, forth] = vertical ? ["ArrowUp", "ArrowDown"] : across;
  const index = reachable.indexOf(from);
  if (key === back) return reachable.at(index - 1);
  if (key === forth) return reachable[(index + 1) % reachable.length];
  if (key === "Home") return reachable[0];
  return key === "End" ? reachable.at(-1) : undefined;
}

function isOutOfSight(tab: HTMLElement): boolean {
  return tab.checkVisibility?.() === false;
}
