import { isolate, unshadowed } from "../../core/src/internal.js";

interface Watcher {
  readonly element: Element;
  readonly name: string;
  readonly signal: AbortSignal;
}

const watchers = new Map<Watcher, () => void>();
let observer: MutationObserver | undefined;

/**
 * Calls back, until teardown, when nodes come or go anywhere in the page: for a behaviour that depends on elements
 * outside its own. One observer serves all, and all are called at each change, so the callback must be cheap.
 */
export function watchPage(owner: Watcher, onChange: () => void): void {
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
