// For each new node, idiomorph searches all the old siblings that are left, so its time grows with the square of a
// list's length. Here the items are paired through an index, and it gets one pair at a time.
import { unshadowed } from "../../../core/src/internal.js";
import { move } from "../dom/move.js";

/** About where that search starts to cost more than a call for each item. */
const LONG_LIST = 100;

/** These hold state or content that `isEqualNode` does not see. */
const STATEFUL = "input,textarea,option,template";

export function isLongList(node: Node): boolean {
  return ((node as ParentNode).childElementCount ?? 0) > LONG_LIST;
}

/** Gives `list` the children of `fresh`, and its attributes if it has any. Items that both have are kept. */
export function morphList(
  list: Element,
  fresh: Element | DocumentFragment,
  morphItem: (item: Element, freshItem: Element) => void,
): void {
  if (fresh instanceof Element) copyAttributes(fresh, list);
  const unpaired = indexItems(list);
  const pairs = [...fresh.childNodes].map((node) => ({
    node,
    item: node instanceof Element ? unpaired.get(keyOf(node))?.pop() : undefined,
  }));
  // First, so that the items which stay need not move. Text between them has no state to keep.
  const kept = new Set<Node | undefined>(pairs.map(({ item }) => item));
  for (const node of [...list.childNodes]) if (!kept.has(node)) node.remove();

  let next: Node | null = list.firstChild;
  for (const { node, item } of pairs) {
    if (item === next) next = item.nextSibling;
    else move(item ?? node, list, next);
    if (item && !isUnchanged(item, node as Element)) morphItem(item, node as Element);
  }
}

/** Those with one key are paired in their order, so each list has the first at its end. */
function indexItems(list: Element): Map<string, Element[]> {
  const items = new Map<string, Element[]>();
  for (let item = list.lastElementChild; item; item = item.previousElementSibling) {
    const key = keyOf(item);
    const alike = items.get(key) ?? [];
    alike.push(item);
    items.set(key, alike);
  }
  return items;
}

/** An item with no id is known by the first one inside it. */
function keyOf(item: Element): string {
  const named = unshadowed(item).id ? item : item.querySelector("[id]");
  return `${item.localName} ${named ? unshadowed(named).id : ""}`;
}

function isUnchanged(item: Element, fresh: Element): boolean {
  return item.isEqualNode(fresh) && !item.matches(STATEFUL) && !item.querySelector(STATEFUL);
}

function copyAttributes(from: Element, to: Element): void {
  for (const { name } of [...to.attributes]) if (!from.hasAttribute(name)) to.removeAttribute(name);
  for (const attribute of from.attributes) {
    // As a node, since `setAttribute` refuses names such as `@click`.
    if (to.getAttribute(attribute.name) !== attribute.value) to.setAttributeNode(attribute.cloneNode() as Attr);
  }
}
