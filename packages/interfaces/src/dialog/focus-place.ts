import { unshadowed } from "../../../core/src/internal.js";
import { pathUp } from "../dom/tree.js";

const TABBABLE = ":is(a[href],button,input,select,textarea,summary,[contenteditable],[tabindex]):not([tabindex='-1'])";

/** Gives whether the element took focus. The browser knows best what is hidden, disabled or inert. */
function tryFocus(element: Element, preventScroll = false): boolean {
  const view = unshadowed(element as HTMLElement);
  view.focus({ preventScroll });
  return (view.getRootNode() as Document).activeElement === element;
}

/** Focuses the first element inside that matches and can take focus. Gives whether there was one. */
export function focusWithin(container: Element, selector = TABBABLE): boolean {
  return [...unshadowed(container).querySelectorAll(selector)].some((element) => tryFocus(element));
}

/**
 * Notes where an element stands. The function it gives focuses the element or, if that is gone or hidden by then,
 * its successor, or else the nearest control.
 */
export function rememberPlace(element: Element): () => void {
  const path = pathUp(element);
  const trail = path
    .slice(1)
    .map((parent, depth): [Element, number] => [
      parent,
      [...unshadowed(parent).children].indexOf(path[depth] as Element),
    ]);
  return () => {
    const start = unshadowed(element).isConnected ? element : successorOf(element, trail);
    for (const node of pathUp(start)) {
      // The page stays where the person left it, unless focus has to go somewhere new.
      if (tryFocus(node, node === start) || focusWithin(node)) return;
    }
  };
}

/** The element that has the old one's id or link, or else the one that stands where it stood. */
function successorOf(old: Element, trail: [Element, number][]): Element | undefined {
  const depth = trail.findIndex(([parent]) => unshadowed(parent).isConnected);
  let place = trail[depth]?.[0];
  if (!place) return undefined;
  for (const name of ["id", "href"]) {
    const value = unshadowed(old).getAttribute(name);
    const twins = value ? unshadowed(place).querySelectorAll(`[${name}="${CSS.escape(value)}"]`) : [];
    if (twins.length === 1) return twins[0];
  }
  for (const [, index] of trail.slice(0, depth + 1).reverse()) {
    const view: Element = unshadowed(place);
    place = view.children[index] ?? view.lastElementChild ?? place;
  }
  return place;
}
