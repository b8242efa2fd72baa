import { FnbusError, unshadowed } from "../../core/src/internal.js";

/** The element that an option's selector names, in the owner's shadow root or else in the page. */
export function findSource(owner: { readonly element: Element; readonly name: string }, selector: string): Element {
  let found: Element | null = null;
  try {
    const root = unshadowed(owner.element).getRootNode() as ParentNode;
    found = root.querySelector(selector) ?? document.querySelector(selector);
  } catch {
    // Text that is no selector has the same cure as one that matches nothing.
  }
  if (found) return found;
  throw new FnbusError(`"${selector}" matches nothing. Give the selector of an element or template, as "#id".`, owner);
}
