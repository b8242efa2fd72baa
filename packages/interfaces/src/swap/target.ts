import { unshadowed } from "../../../core/src/internal.js";
import { findFrom, rootOf } from "../dom/tree.js";

/**
 * The element that a target names, seen from `source`: a selector, alone or after `closest`, `find` or `next`.
 * `find` looks in `source`, and then in `container`.
 */
export function findTarget(text: string, source: Element, container = source): Element | null {
  const [, word, selector = ""] = /^\s*(closest|find|next)\s+(.+)/s.exec(text) ?? [];
  const view = unshadowed(source);
  if (word === "closest") return view.closest(selector);
  if (word === "find") return view.querySelector(selector) ?? unshadowed(container).querySelector(selector);
  if (word === "next") {
    const follows = (other: Element) => view.compareDocumentPosition(other) === Node.DOCUMENT_POSITION_FOLLOWING;
    return [...rootOf(source).querySelectorAll(selector)].find(follows) ?? null;
  }
  // A bare id is how many older plugins write it.
  return findFrom(source, text) ?? document.getElementById(text);
}
