import { unshadowed } from "fnbus/interfaces";
import { carryIgnore, move } from "../../interfaces/src/dom/index.js";
import { stopMedia } from "./media.js";

/** Text is shown as text, a template is copied, and an element of the page is borrowed until the overlay closes. */
export type OverlayContent = string | Node;

const REVEALED = "fnbus-overlay-revealed";

/** The elements that are away from their place, each with the function that puts it back. */
const borrowed = new WeakMap<Node, () => void>();

/** Fills the container. Gives, for a node that was borrowed from the page, the function that puts it back. */
export function fill(container: HTMLElement, content: OverlayContent): (() => void) | undefined {
  const node = typeof content === "string" ? document.createTextNode(content) : content;
  // Another overlay may be showing it.
  borrowed.get(node)?.();
  carryIgnore(node, container);
  const isBorrowed = node instanceof HTMLElement && unshadowed(node).isConnected;
  if (node instanceof HTMLTemplateElement) container.replaceChildren(document.importNode(node.content, true));
  else if (isBorrowed && !container.contains(node)) return borrow(container, node);
  else container.replaceChildren(node);
  return undefined;
}

function borrow(container: HTMLElement, source: HTMLElement): () => void {
  const view = unshadowed(source);
  const marker = document.createComment("");
  const hidden = view.getAttribute("hidden");
  view.before(marker);
  container.replaceChildren();
  move(source, container, null);
  view.removeAttribute("hidden");
  // Older sites hide it with a class or a style.
  if (getComputedStyle(source).display === "none") view.classList.add(REVEALED);

  const putBack = () => {
    if (borrowed.get(source) !== putBack) return;
    borrowed.delete(source);
    view.classList.remove(REVEALED);
    if (view.getAttribute("class") === "") view.removeAttribute("class");
    // Not only the source: a swap may have put a successor in its place, such as a form with its errors.
    for (const node of [...container.childNodes]) {
      if (hidden !== null && node instanceof Element) unshadowed(node).setAttribute("hidden", hidden);
      if (marker.parentNode) move(node, marker.parentNode, marker);
      // It may have been opened again by then.
      if (node instanceof Element) queueMicrotask(() => borrowed.has(node) || stopMedia(node));
    }
    marker.remove();
  };
  borrowed.set(source, putBack);
  return putBack;
}
