import { unshadowed } from "../../../core/src/internal.js";
import { move } from "../dom/move.js";
import { within } from "../dom/tree.js";

const PLACEHOLDER = "data-fnbus-kept";

interface Kept {
  /** One element of the page, with the neighbours that it made. */
  readonly elements: Element[];
  /** Its counterpart in the answer. */
  readonly twin: Element;
}

/**
 * Takes out of the target what must outlive a swap: elements with `data-fn-keep` and, if `keepsWidget` says so, widgets
 * that built their own DOM. Gives the function that puts them where the new content has their counterparts.
 */
export function setAside(
  target: Element,
  fragment: DocumentFragment,
  keepsWidget?: (widget: Element) => boolean,
): (placed: Element[]) => void {
  const candidates = [
    ...findMarked(target, fragment),
    ...(keepsWidget ? findWidgets(target, fragment, keepsWidget) : []),
  ];
  const all = new Set(candidates.flatMap(({ elements }) => elements));
  const kept = candidates.filter(
    ({ elements, twin }, index) =>
      !hasAncestorIn(all, elements[0] as Element) && candidates.findIndex((other) => other.twin === twin) === index,
  );
  const parking = unshadowed(target).getRootNode() as ParentNode;
  for (const [index, { elements, twin }] of kept.entries()) {
    // One on each side, so that a morph still pairs up the neighbours.
    unshadowed(twin).replaceWith(placeholder(index));
    unshadowed(elements[0] as Element).before(placeholder(index));
    for (const element of elements) {
      if (expectsRemoval(element)) unshadowed(element).remove();
      else move(element, parking === document ? document.body : parking, null);
    }
  }

  return (placed) => {
    const left = new Set(kept);
    for (const spot of within(placed, `[${PLACEHOLDER}]`)) {
      const entry = kept[Number(spot.getAttribute(PLACEHOLDER))] as Kept;
      for (const element of entry.elements) move(element, spot.parentNode as ParentNode, spot);
      const at = placed.indexOf(spot);
      if (at >= 0) placed.splice(at, 1, ...entry.elements);
      spot.remove();
      left.delete(entry);
    }
    for (const { elements } of left) for (const element of elements) unshadowed(element).remove();
  };
}

function findMarked(target: Element, fragment: DocumentFragment): Kept[] {
  const unnamed = [...fragment.querySelectorAll("[data-fn-keep]:not([id])")];
  return [...unshadowed(target).querySelectorAll("[data-fn-keep]")].flatMap((element) => {
    const { id } = unshadowed(element);
    // With no id, the order tells them apart. The page's may have been given an id by a script.
    const twin = (id && fragment.getElementById(id)) || takeFirst(unnamed, (other) => isMadeFrom(element, other));
    return twin ? { elements: [element], twin } : [];
  });
}

/** Custom elements that have content where the server sends none, each with the elements that it names. */
function findWidgets(target: Element, fragment: DocumentFragment, keeps: (widget: Element) => boolean): Kept[] {
  const isCustom = (element: Element) => unshadowed(element).localName.includes("-");
  const empty = [...fragment.querySelectorAll("*")].filter(
    (element) => isCustom(element) && !element.childElementCount,
  );
  const built = empty.length ? [...unshadowed(target).querySelectorAll(":defined")].filter(isCustom) : [];
  const tags = new Set(empty.map(({ localName }) => localName));
  const spent: Element[] = [];
  const kept = built.flatMap((widget) => {
    const isTwin = (other: Element) => isMadeFrom(widget, other) && actionAround(other) === actionAround(widget);
    const twin = widget.childElementCount && keeps(widget) && takeFirst(empty, isTwin);
    // A morph would empty it, and it would not build itself again.
    if (!twin && widget.childElementCount && tags.has(widget.localName)) spent.push(widget);
    if (!twin) return [];
    const elements = [widget];
    const companions: Kept[] = [];
    // Such as an editor's toolbar, and the hidden field that holds its text.
    for (const { name, value } of widget.attributes) {
      const named = name !== "id" && value && unshadowed(target).querySelector(`#${CSS.escape(value)}`);
      if (!named || unshadowed(named).contains(widget)) continue;
      const namedTwin = fragment.getElementById(value);
      if (namedTwin) companions.push({ elements: [named], twin: namedTwin });
      else if (named === widget.previousElementSibling) elements.unshift(named);
      else if (named === widget.nextElementSibling) elements.push(named);
    }
    return [{ elements, twin }, ...companions];
  });
  const isKept = (widget: Element) =>
    widget.closest("[data-fn-keep]") || kept.some(({ elements }) => elements.some((it) => it.contains(widget)));
  for (const widget of spent) if (!isKept(widget)) widget.remove();
  return kept;
}

/** Whether `element` may have started as `markup`. Scripts add attributes and classes, but seldom change the rest. */
function isMadeFrom(element: Element, markup: Element): boolean {
  const [old, fresh] = [unshadowed(element), unshadowed(markup)];
  const isSame = ({ name, value }: Attr) => /^(class|style)$/.test(name) || old.getAttribute(name) === value;
  return old.localName === fresh.localName && [...fresh.attributes].every(isSame);
}

/** Another record has the same widget, but in a form with another action. */
function actionAround(element: Element): string | undefined {
  const form = element.closest("form");
  return form ? new URL(unshadowed(form).getAttribute("action") ?? "", location.href).href : undefined;
}

function takeFirst(elements: Element[], test: (element: Element) => boolean): Element | undefined {
  const index = elements.findIndex(test);
  return index < 0 ? undefined : elements.splice(index, 1)[0];
}

function hasAncestorIn(elements: Set<Element>, element: Element): boolean {
  const parent = unshadowed(element).parentElement;
  return !!parent && (elements.has(parent) || hasAncestorIn(elements, parent));
}

function placeholder(index: number): Element {
  const element = document.createElement("template");
  element.setAttribute(PLACEHOLDER, `${index}`);
  return element;
}

/** A custom element that knows nothing of moves is told of one as a removal, and may not expect to be in the page then. */
function expectsRemoval(element: Element): boolean {
  const hearsRemoval = (it: Element) => "disconnectedCallback" in it && !("connectedMoveCallback" in it);
  return within([element], ":defined").some(hearsRemoval) && !within([element], "iframe").length;
}
