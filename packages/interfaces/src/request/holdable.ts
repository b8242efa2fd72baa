import type { DetailOf, EventMap } from "fnbus";
import { BusEvent, parseName, publishHoldable } from "../../../core/src/internal.js";

/** What listeners have given in the server's place, by the request. */
export const givenResponses = new WeakMap<object, Response | PromiseLike<Response | undefined>>();

/**
 * Emits as `this.emit` does, but listeners may hold the event with `waitUntil`, as they may a `request`.
 * Gives `false` if it was cancelled, and a promise of the answer if it was held.
 * A `request` gains `respondWith`: pass that same detail to `send`, which then uses the first response given.
 */
export function emitHoldable<Type extends string>(
  sender: { readonly element: Element; readonly name: string },
  type: Type,
  detail: DetailOf<Type>,
): boolean | Promise<boolean> {
  if (type === "request" && detail) {
    const request = detail as unknown as EventMap["request"];
    givenResponses.delete(request);
    const respondWith: typeof request.respondWith = (response) => {
      if (!givenResponses.has(request)) givenResponses.set(request, response);
    };
    // Not enumerable, so that a copy of the detail stays plain data.
    Object.defineProperty(request, "respondWith", { value: respondWith, configurable: true });
  }
  return publishHoldable(new BusEvent(parseName(`${type}.${sender.name}`), sender.element, detail));
}
