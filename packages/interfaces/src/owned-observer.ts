import { isolate } from "../../core/src/internal.js";

/** A MutationObserver that ends at teardown, and whose errors are reported with the behaviour's name. */
export function ownedObserver(
  owner: { readonly element: Element; readonly name: string; readonly signal: AbortSignal },
  onChange: (records: MutationRecord[]) => void,
): MutationObserver {
  const observer = new MutationObserver((records) => isolate(() => onChange(records), owner, "following its markup"));
  owner.signal.addEventListener("abort", () => observer.disconnect());
  return observer;
}
