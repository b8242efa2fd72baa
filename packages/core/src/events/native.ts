import { unshadowed } from "../dom.js";
import type { BusEvent } from "./event.js";

let dispatching: Event | undefined;

/** Whether this is the native form of a fnbus event, which the bus, behaviours and jQuery have had already. */
export function isMirror(event: unknown): boolean {
  return event === dispatching;
}

/** Sends the event to native listeners, under its full name. */
export function dispatchMirror(event: BusEvent): void {
  const mirror = new CustomEvent(event.name.text, {
    detail: event.detail,
    bubbles: true,
    cancelable: true,
    composed: true,
  }) as CustomEvent & { namespace: string; waitUntil?: BusEvent["waitUntil"] };
  mirror.namespace = event.namespace;
  if (event.holds) mirror.waitUntil = (promise) => event.waitUntil(promise);
  if (event.defaultPrevented) mirror.preventDefault();

  const target = unshadowed(event.target) as Node;
  const wasRemoved = target.isConnected === false;
  const outer = dispatching;
  dispatching = mirror;
  try {
    target.dispatchEvent(mirror);
    // A loader that swapped itself out still has to tell the page how it ended.
    if (wasRemoved) document.dispatchEvent(Object.defineProperty(mirror, "target", { value: event.target }));
  } finally {
    dispatching = outer;
  }
  if (mirror.defaultPrevented) event.preventDefault();
}
