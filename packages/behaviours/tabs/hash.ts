import { unshadowed } from "fnbus/interfaces";
import { inHash, nameOf } from "./lookup.js";
import type { Owner } from "./owner.js";
import type { Entry, Structure } from "./structure.js";

/** Opens the panel that holds the place in this page that the person goes to. */
export function followHash(tabs: Owner, structure: Structure): void {
  const open = () => {
    const { entry, target } = inHash(tabs.element, structure.entries);
    if (!entry || entry === structure.entries[tabs.index]) return;
    tabs.select(entry.tab);
    // The browser could not scroll to it while it was hidden.
    if (target) unshadowed(target).scrollIntoView({ block: "nearest" });
  };
  tabs.on(window, "hashchange", open);
  // A link to the hash that the URL has already fires no hashchange.
  tabs.on(document, "click", "a[href*='#']", (event, link) => {
    if (!event.defaultPrevented && (link as HTMLAnchorElement).href === location.href) open();
  });
}

/** Names the entry in the URL, without a jump and without a step in the history. */
export function writeHash(root: Element, entries: Entry[], entry: Entry): void {
  const name = nameOf(entry, entries);
  // The hash may be what selected it, and then it may name something inside the panel.
  if (!name || inHash(root, entries).entry === entry) return;
  history.replaceState(history.state, "", new URL(`#${encodeURIComponent(name)}`, location.href));
}
