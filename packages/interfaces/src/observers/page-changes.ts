import { isolate, unshadowed } from "../../../core/src/internal.js";
import type { Owner } from "./owned-observer.js";

const watchers = new Map<Owner, () => void>();
let observer: MutationObserver | undefined;

/**
 * Calls back, until teardown, when nodes come or go anywhere in the page: for a behaviour that depends on elements
 * outside its own. One observer serves all, and all are called at each change, so the callback must be cheap.
 */
export function watchPage(owner: Owner, onChange: () => void): void {
  observer ??= new MutationObserver(tellWatchers);
  observer.observe(unshadowed(owner.element).getRootNode(), { childList: true, subtree: true });
  watchers.set(owner, onChange);
  owner.signal.addEventListener("abort", () => {
    watchers.delete(owner);
    if (watchers.size === 0) observer?.disconnect();
  });
}

// Not a closure in `watchPage`, which would keep the first owner alive for as long as the observer.
function tellWatchers(): void {
  for (const [watcher, callback] of watchers) isolate(callback, watcher, "following the page");
}
