import { unshadowed } from "../../../core/src/internal.js";

/** The element and its ancestors, innermost first. */
export function pathUp(element: Element | null | undefined): Element[] {
  return element ? [element, ...pathUp(unshadowed(element).parentElement)] : [];
}

/** The matches among and inside the elements. */
export function within(elements: Element[], selector: string): Element[] {
  return elements.flatMap((element) => {
    const view = unshadowed(element);
    return [...(view.matches(selector) ? [element] : []), ...view.querySelectorAll(selector)];
  });
}

export function rootOf(element: Element): Document | ShadowRoot {
  const root = unshadowed(element).getRootNode();
  return root instanceof ShadowRoot ? root : document;
}

/** The first match in the element's shadow root, or else in the page. */
export function findFrom(element: Element, selector: string): Element | null {
  return rootOf(element).querySelector(selector) ?? document.querySelector(selector);
}
