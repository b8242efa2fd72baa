import type { DetailOf, EventMap } from "fnbus";
import {
  BusEvent,
  hasTypedText,
  isWaiting,
  parseName,
  publishHoldable,
  unshadowed,
} from "../../../core/src/internal.js";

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
  if (wouldLoseUnguardedText(sender.element, type, detail ?? {}) && !mayDiscard()) return false;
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

interface Taking {
  source?: Element;
  target?: Element;
  trigger?: string;
  /** What an overlay closes with. There is none if it is dismissed. */
  value?: unknown;
}

/** All that takes content away passes here. A form that still waits for its code may be waiting for its guard. */
function wouldLoseUnguardedText(sender: Element, type: string, { source, target, trigger, value }: Taking): boolean {
  const region = /^(request|content)$/.test(type)
    ? trigger === "click" && target
    : /^(leaving|dismiss)$/.test(type) && !value && sender;
  const forms = region ? [...unshadowed(region).querySelectorAll("form")] : [];
  return forms.some((form) => form !== source && isWaiting(form) && hasTypedText(form));
}

/** For the rest of this task, since one click may raise several of the events that ask. */
let isAgreed = false;

function mayDiscard(): boolean {
  setTimeout(() => (isAgreed = false));
  return (isAgreed ||= confirm("You have unsaved changes. Discard them?"));
}
