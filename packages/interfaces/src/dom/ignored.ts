import { IGNORE_ATTRIBUTE, unshadowed } from "../../../core/src/internal.js";

/** Whether the element is at or inside `data-fn-ignore`, where a site puts what its visitors wrote. */
export function isIgnored(element: Element | null): boolean {
  return !!element && !!unshadowed(element).closest(`[${IGNORE_ATTRIBUTE}]`);
}

export function markIgnored(element: Element): void {
  unshadowed(element).setAttribute(IGNORE_ATTRIBUTE, "");
}

/** Call it before showing a node elsewhere: what was in ignored markup must not come alive in its new container. */
export function carryIgnore(source: Node, container: Element): void {
  container.toggleAttribute(IGNORE_ATTRIBUTE, isIgnored(source instanceof Element ? source : source.parentElement));
}
