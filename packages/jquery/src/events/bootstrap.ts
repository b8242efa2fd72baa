// Bootstrap 5 sends each event through jQuery and, straight after, natively. Bootstrap 3 and 4 send only the first.
import type { BusEvent, EventName } from "../../../core/src/internal.js";

let awaited: BusEvent | undefined;

/** CoreUI and MDB are Bootstrap 5 under other names. */
export function isBootstraps({ namespaces }: EventName): boolean {
  return namespaces.length > 1 && namespaces.some((namespace) => /^(bs|coreui|mdb)$/.test(namespace));
}

export function awaitTwin(event: BusEvent): void {
  awaited = event;
  queueMicrotask(() => (awaited = undefined));
}

export function isTwin(event: Event): boolean {
  if (awaited?.name.text !== event.type || awaited.target !== event.composedPath()[0]) return false;
  awaited = undefined;
  return true;
}
