import { unshadowed } from "../dom.js";
import type { BusEvent } from "./event.js";

let dispatching: Event | undefined;
let Mirror: ReturnType<typeof defineMirror> | undefined;

/** Whether this is the native form of a fnbus event, which the bus, behaviours and jQuery have had already. */
export function isMirror(event: unknown): boolean {
  return event === dispatching;
}

/** Sends the event to native listeners, under its full name. */
export function dispatchMirror(event: BusEvent): void {
  Mirror ??= defineMirror();
  const mirror = new Mirror(event);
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

// Made on first use, since there may be no DOM when this is imported.
function defineMirror() {
  return class extends CustomEvent<unknown> {
    readonly #event: BusEvent;

    constructor(event: BusEvent) {
      super(event.name.text, { detail: event.detail, bubbles: true, cancelable: true, composed: true });
      this.#event = event;
    }

    get namespace(): string {
      return this.#event.namespace;
    }

    waitUntil(promise: PromiseLike<unknown>): void {
      this.#event.waitUntil(promise);
    }
  };
}
