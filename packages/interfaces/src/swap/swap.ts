import { unshadowed } from "../../../core/src/internal.js";
import { fragmentOf } from "../fragment/parse.js";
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

/** The element that the new content will stand in. */
export function parentFor(target: Element, how: Swap): Element | null {
  return /outer|before|after/.test(how) ? unshadowed(target).parentElement : target;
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

/** As a list that does not change. Much quicker than to spread `children`. */
export function childrenOf(parent: ParentNode): Element[] {
  const children: Element[] = [];
  for (let child = unshadowed(parent).firstElementChild; child; child = unshadowed(child).nextElementSibling) {
    children.push(child);
  }
  return children;
}
