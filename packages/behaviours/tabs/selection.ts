import { authored } from "../../interfaces/src/attributes/index.js";
import { findEntry, inHash, isSelectable, nameOf, type TabReference } from "./lookup.js";
import type { Entry } from "./structure.js";

/** The selected entry, with what it takes to find it again when its elements have been replaced. */
export interface Selection extends Entry {
  readonly index: number;
  readonly key: string | null;
}

export function selectionOf(entry: Entry, entries: Entry[]): Selection {
  return { ...entry, index: entries.indexOf(entry), key: nameOf(entry, entries) ?? entry.tab.getAttribute("href") };
}

/** The entry that was selected, or its replacement. */
export function findAgain(entries: Entry[], selection: Selection | undefined): Entry | undefined {
  return (
    entries.find(({ tab, panel }) => panel && tab === selection?.tab) ??
    entries.find((entry) => selection?.key && entry.panel && selectionOf(entry, entries).key === selection.key)
  );
}

/** The entry that takes the place of one that has gone. */
export function nearestTo(entries: Entry[], index: number): Entry | undefined {
  return entries.slice(index).find(isSelectable) ?? entries.findLast(isSelectable);
}

/** The entry that the URL, the option or the markup asks for. */
export function preferred(root: Element, entries: Entry[], defaultTab: TabReference): Entry | undefined {
  const inMarkup = entries.find(({ tab }) => authored(tab, "aria-selected") === "true");
  return [inHash(root, entries).entry, findEntry(entries, defaultTab), inMarkup].find(
    (entry) => entry && isSelectable(entry),
  );
}
