import { type Root, startedRoots } from "../roots.js";

export const WIRING_ATTRIBUTE = "data-fn-on";
export const IGNORE_ATTRIBUTE = "data-fn-ignore";

// With a filter, the browser makes no record for the attributes that no behaviour reads, such as `style`.
const watched = new Set(["class", WIRING_ATTRIBUTE, IGNORE_ATTRIBUTE]);
let observer: MutationObserver | undefined;
let onRecords: (records: MutationRecord[]) => void;

/** The one observer. `take` gets the records, early if someone catches up; `settle` follows when the task's end is near. */
export function startObserving(take: (records: MutationRecord[]) => void, settle: () => void): void {
  if (observer) return;
  onRecords = (records) => {
    take(records);
    queueMicrotask(settle);
  };
  observer = new MutationObserver((records) => {
    take(records);
    settle();
  });
  // Also when only a shadow root is started: its host may leave the page.
  observe(document);
}

export function stopObserving(): void {
  catchUp();
  observer?.disconnect();
  observer = undefined;
}

export function observe(root: Root): void {
  observer?.observe(root, { childList: true, subtree: true, attributeFilter: [...watched], attributeOldValue: true });
}

export function watchAttributes(names: Iterable<string>): void {
  const known = watched.size;
  for (const name of names) watched.add(name);
  if (!observer || watched.size === known) return;
  // Observing a root again should be enough, but happy-dom then keeps the old filter.
  const records = observer.takeRecords();
  observer.disconnect();
  for (const root of new Set([document, ...startedRoots()])) observe(root);
  onRecords(records);
}

/**
 * Runs DOM calls that together only reorder the children of `parent`, and spares the core a search of them all.
 * If anything else has changed, as a custom element may do when it is moved, all is taken in at once.
 */
export function reorderUnobserved(parent: Node, calls: (() => void)[]): void {
  for (const call of calls) call();
  const records = observer?.takeRecords();
  if (records && (records.length !== calls.length || records.some(({ target }) => target !== parent)))
    onRecords(records);
}

/** Takes in the changes that the browser has not delivered yet, so that code which runs now sees current options. */
export function catchUp(): void {
  const records = observer?.takeRecords();
  if (records?.length) onRecords(records);
}
