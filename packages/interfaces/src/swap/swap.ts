import { unshadowed } from "../../../core/src/internal.js";
import { fragmentOf } from "../fragment/parse.js";
import { childrenOf } from "./family.js";
import { type Swap, takesAway } from "./kinds.js";

/** Whether the swap may take `node` out of the page. */
export function willRemove(target: Element, how: Swap, node: Element): boolean {
  const view = unshadowed(target);
  if (how === "inner" && target === node) return view.matches("form,tr");
  return takesAway(how) && view.contains(node);
}

/** The elements that will stand for the fragment. A morph keeps the page's own, so its target stands for them. */
export function willPlace(target: Element, fragment: DocumentFragment, how: Swap): Element[] {
  if (how === "morph" || how === "none") return how === "morph" ? [target] : [];
  const view = unshadowed(target);
  const twin = how === "inner" && !view.matches("form,tr") && newVersionOf(target, fragment);
  return childrenOf(twin || fragment);
}

/** Puts the fragment in the page, and gives the elements that now stand for it. A morph is done as a replacement. */
export function swap(target: Element, fragment: DocumentFragment, how: Swap): Element[] {
  const view = unshadowed(target);
  if (how === "remove") view.remove();
  if (how === "remove" || how === "none") return [];

  // An answer that is the target anew is not put inside it: that would double its id, or nest a form or a row.
  const isInner = how === "inner" || how === "morph";
  const twin = isInner && newVersionOf(target, fragment);
  const isOuter = how === "outer" || (twin && (how === "morph" || view.matches("form,tr")));
  const content = twin && !isOuter ? fragmentOf(unshadowed(twin).childNodes) : fragment;
  const elements = childrenOf(content);
  view[isOuter ? "replaceWith" : isInner ? "replaceChildren" : how](content);
  return elements;
}

/** The fragment's only element, if that is a new version of the target. */
export function newVersionOf(target: Element, fragment: DocumentFragment): Element | undefined {
  const only = fragment.firstElementChild;
  if (!only || only !== fragment.lastElementChild) return undefined;
  const [old, fresh] = [unshadowed(target), unshadowed(only)];
  if (fresh.localName !== old.localName) return undefined;
  return (old.id && old.id === fresh.id) || old.matches("form,tr,body") ? only : undefined;
}
