import { unshadowed } from "../../../core/src/internal.js";
import type { Swap } from "./kinds.js";

/** The element that the new content will stand in. */
export function parentFor(target: Element, how: Swap): Element | null {
  return /outer|before|after/.test(how) ? unshadowed(target).parentElement : target;
}

/** As a list that does not change. Much quicker than to spread `children`. */
export function childrenOf(parent: ParentNode): Element[] {
  const children: Element[] = [];
  for (let child = unshadowed(parent).firstElementChild; child; child = unshadowed(child).nextElementSibling) {
    children.push(child);
  }
  return children;
}
