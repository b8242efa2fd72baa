import { unshadowed } from "../../../core/src/internal.js";

const SWAPS = ["inner", "outer", "append", "prepend", "before", "after", "morph", "remove", "none"] as const;
export type Swap = (typeof SWAPS)[number];

let morpher: typeof import("idiomorph").Idiomorph;

/** Reads the name of a swap, also as `innerHTML` or `outerHTML`. Throws if there is no such swap. */
export function readSwap(text: string): Swap {
  const how = text.trim().toLowerCase().replace(/html$/, "") as Swap;
  if (SWAPS.includes(how)) return how;
  throw new Error(`there is no swap "${text}". Use one of ${SWAPS.join(", ")}.`);
}

/** Loads what the swap needs, so that `swap` itself can be done at once. */
export async function prepareSwap(how: Swap): Promise<void> {
  if (how === "morph") morpher ??= (await import("idiomorph")).Idiomorph;
}

/** Whether the swap puts a new version of the target in place of the old one. */
export function replaces(how: Swap): boolean {
  return /inner|outer|morph/.test(how);
}

/** Whether the swap may take `node` out of the page. */
export function willRemove(target: Element, how: Swap, node: Element): boolean {
  const view = unshadowed(target);
  if (how === "inner" && target === node) return view.matches("form,tr");
  return (replaces(how) || how === "remove") && view.contains(node);
}

/** The elements that will stand for the fragment. A morph keeps the page's own, so its target stands for them. */
export function willPlace(target: Element, fragment: DocumentFragment, how: Swap): Element[] {
  if (how === "morph" || how === "none") return how === "morph" ? [target] : [];
  const view = unshadowed(target);
  const twin = how === "inner" && !view.matches("form,tr") && twinOf(view, fragment);
  return [...(twin ? unshadowed(twin) : fragment).children];
}

/** Puts the fragment in the page, and gives the elements that now stand for it. */
export function swap(target: Element, fragment: DocumentFragment, how: Swap): Element[] {
  const view = unshadowed(target);
  const twin = twinOf(view, fragment);
  if (how === "none") return [];
  if (how === "remove") {
    view.remove();
    return [];
  }
  if (how === "morph") {
    // An element whose id the answer lacks would be replaced. Behaviours give their generated ids anew.
    for (const element of view.querySelectorAll("[id^=fnbus-]")) {
      if (/^fnbus-\d+$/.test(unshadowed(element).id)) unshadowed(element).removeAttribute("id");
    }
    morpher.morph(target, twin ?? [...fragment.childNodes], {
      morphStyle: twin ? "outerHTML" : "innerHTML",
      // The caller restores focus and input. An input method's composition survives only if the value is left alone.
      restoreFocus: false,
      ignoreActiveValue: !!document.activeElement && protectedFields.has(document.activeElement),
    });
    return [target];
  }

  // An answer that is the target anew is not put inside it: that would double its id, or nest a form or a row.
  const isOuter = how === "outer" || (how === "inner" && twin && view.matches("form,tr"));
  if (how === "inner" && twin && !isOuter) fragment.replaceChildren(...unshadowed(twin).childNodes);
  const elements = [...fragment.children];
  view[isOuter ? "replaceWith" : how === "inner" ? "replaceChildren" : how](fragment);
  return elements;
}

/** The fields whose value a morph must not touch. */
export const protectedFields = new Set<Element>();

/** The fragment's only element, if that is a new version of the target. */
function twinOf(target: Element, { children }: DocumentFragment): Element | undefined {
  const only = children.length === 1 ? children[0] : undefined;
  const view = only && unshadowed(only);
  if (view?.localName !== target.localName) return undefined;
  return (target.id && target.id === view.id) || target.matches("form,tr,body") ? only : undefined;
}
