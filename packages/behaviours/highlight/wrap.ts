import { unshadowed } from "fnbus/interfaces";

export type Format = (content: DocumentFragment, element: Element) => Element;

// The wrapping is told by these classes alone, so that one which came with a clone or a snapshot is undone too.
const OUTER = "fnbus-highlight-format";
const INNER = "fnbus-highlight-content";

const HOLDS_ONLY_PARTS = "table,thead,tbody,tfoot,tr,ul,ol,menu,dl";
const HOLDS_NO_TEXT = "colgroup,select,optgroup,option,textarea,details,fieldset,figure,picture,video,audio,template";

export function strong(content: DocumentFragment): Element {
  const wrapper = document.createElement("strong");
  wrapper.append(content);
  return wrapper;
}

/** The elements whose content may be wrapped: a row's cells, a list's items, or else the element itself. */
export function holdersIn(element: Element): Element[] {
  const view = unshadowed(element);
  if (!(element instanceof HTMLElement) || view.matches(HOLDS_NO_TEXT)) return [];
  return view.matches(HOLDS_ONLY_PARTS) ? [...view.children].flatMap(holdersIn) : [element];
}

export function needsWrapping(holder: Element): boolean {
  const { childNodes } = unshadowed(holder);
  return childNodes.length > 1 || (childNodes.length === 1 && childNodes[0] !== wrappersIn(holder)[0]);
}

/** If `format` throws or does not wrap, the content is left as it was. */
export function wrap(holder: Element, format: Format): void {
  unwrap(holder);
  const view = unshadowed(holder);
  const nodes = [...view.childNodes];
  if (nodes.length === 0) return;
  const content = document.createDocumentFragment();
  content.append(...nodes);
  try {
    const outer: unknown = format(content, holder);
    const inner = nodes[0]?.parentElement;
    if (!(outer instanceof Element && inner && outer.contains(inner) && nodes.every((node) => inner.contains(node)))) {
      throw new Error("it must return an element with the content inside it. Text is never read as HTML.");
    }
    // What format has put beside the content is not the page's to keep.
    const slot = inner.childNodes.length > nodes.length ? document.createElement("span") : inner;
    if (slot !== inner) {
      nodes[0]?.before(slot);
      slot.append(...nodes);
    }
    outer.classList.add(OUTER);
    slot.classList.add(INNER);
    view.append(outer);
  } catch (error) {
    view.append(...nodes);
    throw error;
  }
}

export function unwrap(holder: Element): void {
  for (const outer of wrappersIn(holder)) {
    const inner = outer.classList.contains(INNER) ? outer : outer.querySelector(`.${INNER}`);
    outer.replaceWith(...(inner ?? outer).childNodes);
  }
}

function wrappersIn(holder: Element): Element[] {
  return [...unshadowed(holder).children].filter((child) => unshadowed(child).classList.contains(OUTER));
}
