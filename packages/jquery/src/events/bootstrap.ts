// Bootstrap 5 sends each event through jQuery and, straight after, natively. Bootstrap 3 and 4 send only the first.
import type { BusEvent, EventName } from "../../../core/src/internal.js";

let expected: BusEvent | undefined;

/** CoreUI and MDB are Bootstrap 5 under other names. */
export function isBootstrapEvent({ namespaces }: EventName): boolean {
  return namespaces.length > 1 && namespaces.some((namespace) => /^(bs|coreui|mdb)$/.test(namespace));
}

export function expectNativeRepeat(event: BusEvent): void {
  expected = event;
  queueMicrotask(() => (expected = undefined));
}

export function isNativeRepeat(event: Event): boolean {
  if (expected?.name.text !== event.type || expected.target !== event.composedPath()[0]) return false;
  expected = undefined;
  return true;
}
