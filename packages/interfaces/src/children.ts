import { isolate } from "../../core/src/internal.js";

export interface ChildWatch {
  /** Forgets the changes so far. Call it after making changes of your own. */
  skip(): void;
}

/** Calls back, until teardown, when nodes come or go anywhere inside. What the callback itself changes is skipped. */
export function watchChildren(
  owner: { readonly element: Element; readonly name: string; readonly signal: AbortSignal },
  onChange: (records: MutationRecord[]) => void,
  container: Node = owner.element,
): ChildWatch {
  const observer = new MutationObserver((records) => {
    isolate(() => onChange(records), owner, "following its children");
    observer.takeRecords();
  });
  observer.observe(container, { childList: true, subtree: true });
  owner.signal.addEventListener("abort", () => observer.disconnect());
  return { skip: () => void observer.takeRecords() };
}
