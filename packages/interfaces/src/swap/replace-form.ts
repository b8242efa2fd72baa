import { unshadowed } from "../../../core/src/internal.js";
import { isIgnored } from "../dom/ignored.js";
import { pathUp } from "../dom/tree.js";
import { fragmentOf } from "../fragment/parse.js";
import { swap } from "./swap.js";

/** What came with a form's last answer besides the form itself, such as its errors. The next answer clears it. */
const extrasOf = new WeakMap<Element, ChildNode[]>();
const extras = new WeakSet<Node>();

export function noteExtras(form: Element, nodes: ChildNode[]): void {
  extrasOf.set(form, nodes);
  for (const node of nodes) extras.add(node);
}

export function clearExtras(form: Element): void {
  for (const node of extrasOf.get(form) ?? []) unshadowed(node).remove();
}

/**
 * Puts the fragment that holds `fresh` in place of the old form. Servers mostly render the form's whole template again,
 * so the wrappers and neighbours that the page has already are left out.
 */
export function replaceForm(old: Element, fresh: Element, fragment: DocumentFragment): Element[] {
  clearExtras(old);
  const pageSide = pathUp(old);
  const shown = new Set(neighboursOf(pageSide).map((node) => !extras.has(node) && summaryOf(node)));
  const answerSide = pathUp(fresh);
  const added: ChildNode[] = [];
  for (const node of neighboursOf(answerSide)) {
    if (shown.has(summaryOf(node))) unshadowed(node).remove();
    else added.push(node);
  }

  let depth = 1;
  for (const wrapper of answerSide.slice(1)) {
    if (!isAlike(wrapper, pageSide[depth]) || isIgnored(wrapper)) continue;
    wrapper.replaceWith(fragmentOf(wrapper.childNodes));
    depth++;
  }
  noteExtras(fresh, added);
  return swap(old, fragment, "outer");
}

function neighboursOf(path: Element[]): ChildNode[] {
  return path.flatMap((step) => [...(unshadowed(step).parentNode?.childNodes ?? [])].filter((node) => node !== step));
}

/** Attributes are left out, since behaviours change them. */
function summaryOf(node: Node): string {
  const { nodeName, textContent } = unshadowed(node);
  return `${nodeName} ${textContent?.trim()}`;
}

function isAlike(wrapper: Element, other: Element | undefined): boolean {
  return wrapper.localName === other?.localName && wrapper.id === other.id && wrapper.className === other.className;
}
