// Some plugins, such as DataTables, move their element into a wrapper. Their destroy puts the element where the
// wrapper stands and drops the wrapper, whatever the page has done to either in the meantime.
import { unbindAll, unshadowed } from "../../../core/src/internal.js";
import type { Library } from "../library.js";
import { isBeingRemoved } from "../removal.js";

interface Place {
  readonly parentBeforeStart: ParentNode | null;
  /** Where the element was last moved to, and all that was there then. Only for one that was moved. */
  wrapper?: { parent: ParentNode; children: WeakSet<Node> };
}

const places = new WeakMap<Element, Place>();

/** Runs a plugin's start, and follows from then on where it puts these elements. */
export function followingPlaces<Result>(elements: Element[], start: () => Result): Result {
  for (const element of elements) {
    if (!places.has(element)) places.set(element, { parentBeforeStart: unshadowed(element).parentNode });
  }
  const result = start();
  for (const element of elements) noteMove(element);
  return result;
}

/** A plugin may also wrap later, as DataTables does once its language file has come. */
export function noteMove(element: Element): void {
  const place = places.get(element);
  if (!place) return;
  const { parentNode: parent, isConnected } = unshadowed(element);
  if (!parent || !isConnected || parent === place.parentBeforeStart || parent === place.wrapper?.parent) return;
  place.wrapper = { parent, children: new WeakSet(unshadowed(parent).childNodes) };
}

/** Runs a plugin's destroy. An element that was removed stays removed, and what replaced it stays in the page. */
export function keepingRemoved(element: Element, destroy: () => unknown): void {
  const view = unshadowed(element);
  const { isConnected: wasInPage, parentElement, parentNode, nextSibling } = view;
  const wrapper = places.get(element)?.wrapper;
  places.delete(element);
  destroy();
  if (!view.isConnected) return;

  if (wasInPage) {
    // jQuery is about to remove the wrapper, and the element has just got out of it.
    const hasEscaped = view.parentNode !== parentNode && parentElement && isBeingRemoved(parentElement);
    if (hasEscaped) view.remove();
    return;
  }
  if (wrapper && !unshadowed(wrapper.parent).isConnected) {
    view.before(...[...unshadowed(wrapper.parent).childNodes].filter((child) => !wrapper.children.has(child)));
  }
  if (!parentNode || wrapper?.parent === parentNode) view.remove();
  else unshadowed(parentNode).insertBefore(element, nextSibling?.parentNode === parentNode ? nextSibling : null);
}

/** `.replaceWith()` notes the parent before it cleans up, and throws if that unwraps the element. So unwrap first. */
export function unwrapBeforeReplacing($: Library): void {
  const { replaceWith } = $.fn;
  $.fn.replaceWith = function (...args) {
    for (const element of this.get()) if (places.get(element)?.wrapper) unbindAll(element);
    return replaceWith.apply(this, args);
  };
}
