import type { Behaviour } from "fnbus";
import { inHash, nameOf } from "./lookup.js";
import type { Entry } from "./structure.js";

/** Calls back when the person goes to a place in this page. */
export function watchHash(owner: Pick<Behaviour, "on">, onVisit: () => void): void {
  owner.on(window, "hashchange", onVisit);
  // A link to the hash that the URL has already fires no hashchange.
  owner.on(document, "click", "a[href*='#']", (event, link) => {
    if (!event.defaultPrevented && (link as HTMLAnchorElement).href === location.href) onVisit();
  });
}

/** Names the entry in the URL, without a jump and without a step in the history. */
export function writeHash(root: Element, entries: Entry[], entry: Entry): void {
  const name = nameOf(entry, entries);
  // The hash may be what selected it, and then it may name something inside the panel.
  if (!name || inHash(root, entries).entry === entry) return;
  history.replaceState(history.state, "", new URL(`#${encodeURIComponent(name)}`, location.href));
}
