import { isolate } from "../../../core/src/internal.js";

/** A behaviour, as far as a part needs it: to name it in errors, and to end with it. */
export interface Owner {
  readonly element: Element;
  readonly name: string;
  readonly signal: AbortSignal;
}

export interface ChildWatch {
  /** Forgets the changes so far. Call it after making changes of your own. */
  skip(): void;
}

/** A MutationObserver that ends at teardown, and whose errors are reported with the behaviour's name. */
export function ownedObserver(owner: Owner, onChange: (records: MutationRecord[]) => void): MutationObserver {
  const observer = new MutationObserver((records) => isolate(() => onChange(records), owner, "following its markup"));
  owner.signal.addEventListener("abort", () => observer.disconnect());
  return observer;
}

/** Calls back, until teardown, when nodes come or go anywhere inside. What the callback itself changes is skipped. */
export function watchChildren(owner: Owner, onChange: (records: MutationRecord[]) => void): ChildWatch {
  const skip = () => void observer.takeRecords();
  const observer = ownedObserver(owner, (records) => {
    try {
      return onChange(records);
    } finally {
      skip();
    }
  });
  observer.observe(owner.element, { childList: true, subtree: true });
  return { skip };
}
