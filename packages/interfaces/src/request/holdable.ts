import type { DetailOf } from "fnbus";
import { BusEvent, parseName, publishHoldable } from "../../../core/src/internal.js";

/**
 * Emits as `this.emit` does, but listeners may hold the event with `waitUntil`, as they may a `request`.
 * Gives `false` if it was cancelled, and a promise of the answer if it was held.
 */
export function emitHoldable<Type extends string>(
  sender: { readonly element: Element; readonly name: string },
  type: Type,
  detail: DetailOf<Type>,
): boolean | Promise<boolean> {
  return publishHoldable(new BusEvent(parseName(`${type}.${sender.name}`), sender.element, detail));
}
