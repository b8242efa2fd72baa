import { unshadowed } from "../dom.js";
import type { BusEvent } from "./event.js";
import { parseName } from "./name.js";

let dispatching: Event | undefined;
let Mirror: ReturnType<typeof defineMirror> | undefined;

/** Whether this is the native form of a fnbus event, which the bus, behaviours and jQuery have had already. */
export function isMirror(event: unknown): boolean {
  return event === dispatching;
}

/** Sends the event to native listeners, under its full name. */
export function dispatchMirror(event: BusEvent): void {
  Mirror ??= defineMirror();
  const mirror = new Mirror(event.name.text, { detail: event.detail, bubbles: true, cancelable: true, composed: true });
  if (event.holds) Object.assign(mirror, { waitUntil: event.waitUntil.bind(event) });
  if (event.defaultPrevented) mirror.preventDefault();

  const target = unshadowed(event.target) as Node;
  const wasRemoved = target.isConnected === false;
  const outer = dispatching;
  dispatching = mirror;
  try {
    let allowed = target.dispatchEvent(mirror);
    // A loader that swapped itself out still has to tell the page how it ended.
    if (wasRemoved) allowed = document.dispatchEvent(Object.defineProperty(mirror, "target", { value: event.target }));
    if (!allowed) event.preventDefault();
  } finally {
    dispatching = outer;
  }
}

// A getter, since an event with a property of its own costs the collector more. Made on first use: there may be no DOM.
function defineMirror() {
  return class extends CustomEvent<unknown> {
    get namespace(): string {
      return parseName(this.type).namespace;
    }
  };
}
