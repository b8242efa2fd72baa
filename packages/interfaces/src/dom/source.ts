import { FnbusError } from "../../../core/src/internal.js";
import { findFrom } from "./tree.js";

/** The element that an option's selector names, in the owner's shadow root or else in the page. */
export function findSource(owner: { readonly element: Element; readonly name: string }, selector: string): Element {
  try {
    const found = findFrom(owner.element, selector);
    if (found) return found;
  } catch {
    // Text that is no selector has the same cure as one that matches nothing.
  }
  throw new FnbusError(`"${selector}" matches nothing. Give the selector of an element or template, as "#id".`, owner);
}
