// The conventions read parsed responses and other windows' documents. So they use attributes, and never `instanceof`.
import { unshadowed } from "../../../core/src/internal.js";

/** What hides an element in markup that no stylesheet has reached yet, or from all who have JavaScript. */
export const HIDDEN =
  '[hidden],.hidden,.d-none,.is-hidden,noscript,.hide-if-js,[style*="display:none"],[style*="display: none"]';

/** Whether it is hidden, or waits in a dialog that is closed. */
export function isPutAway(element: Element): boolean {
  return !!unshadowed(element).closest(`${HIDDEN},dialog:not([open]),.modal:not(.show)`);
}

export function textIn(node: Node): string {
  return unshadowed(node).textContent?.replace(/\s+/g, " ").trim() ?? "";
}

/** `notice-error` has `notice` and `error`, and so has `noticeError`. `flashcard` has neither. */
export function wordsInName(name: string | null): string[] {
  return (name?.match(/[A-Z]?[a-z]+|[A-Z]+/g) ?? []).map((word) => word.toLowerCase());
}

/** Its id and its classes. */
export function namesOf(element: Element): string[] {
  return (
    `${unshadowed(element).getAttribute("id") ?? ""} ${unshadowed(element).getAttribute("class") ?? ""}`.match(
      /\S+/g,
    ) ?? []
  );
}

/** The matches at or inside the root. */
export function matchesIn(root: ParentNode, selector: string): Element[] {
  const view = unshadowed(root as Element);
  const inside = [...view.querySelectorAll(selector)];
  return (view as Partial<Element>).matches?.(selector) ? [root as Element, ...inside] : inside;
}
