import type { Behaviour } from "fnbus";
import { isElement } from "../../core/src/internal.js";

type Watcher = (elements: Element[]) => void;

const watchers = new Set<Watcher>();
const named = new Set<Element>();

/**
 * Calls back with the elements that `saved` events name, at the next frame: the event may come just before the swap.
 * What one watcher hears, all are told, as that swap may replace the one that heard it with a new one.
 */
export function watchSaved(owner: Pick<Behaviour, "listen" | "signal">, watcher: Watcher): void {
  watchers.add(watcher);
  owner.signal.addEventListener("abort", () => watchers.delete(watcher));
  owner.listen("saved", ({ detail }) => {
    const elements = (detail as { elements?: ArrayLike<unknown> } | undefined)?.elements;
    for (const element of Array.from(elements ?? []).filter(isElement)) {
      if (named.size === 0) requestAnimationFrame(notifyWatchers);
      named.add(element);
    }
  });
}

function notifyWatchers(): void {
  const elements = [...named];
  named.clear();
  for (const watcher of watchers) watcher(elements);
}
