import { AttributeChanges, unshadowed } from "fnbus/interfaces";

const LOADING = "fnbus-loading";
const marks = new WeakMap<Element, { count: number; changes: AttributeChanges }>();

/**
 * Marks elements as loading, and controls as disabled in the way that lets them keep focus.
 * Gives the function that ends it. Marks may overlap: the last one to end restores the element.
 */
export function markBusy(regions: Element[], controls: Element[]): () => void {
  const marked = [...new Set([...regions, ...controls])].map((element) => {
    const mark = marks.get(element) ?? { count: 0, changes: new AttributeChanges() };
    marks.set(element, mark);
    mark.count++;
    unshadowed(element).classList.add(LOADING);
    if (regions.includes(element)) mark.changes.set(element, "aria-busy", "true");
    if (controls.includes(element)) mark.changes.set(element, "aria-disabled", "true");
    return { element, mark };
  });
  return () => {
    for (const { element, mark } of marked.splice(0)) {
      if (--mark.count) continue;
      marks.delete(element);
      mark.changes.restore();
      removeClass(unshadowed(element));
    }
  };
}

/** Frees a copy that was made while its original was loading: a clone, or a page restored from a snapshot. */
export function clearCopiedMarks(element: Element): void {
  if (!unshadowed(element).classList.contains(LOADING)) return;
  for (const copy of (unshadowed(element).getRootNode() as ParentNode).querySelectorAll(`.${LOADING}`)) {
    if (marks.has(copy)) continue;
    const view = unshadowed(copy);
    removeClass(view);
    view.removeAttribute("aria-busy");
    view.removeAttribute("aria-disabled");
  }
}

function removeClass(view: Element): void {
  view.classList.remove(LOADING);
  if (!view.classList.length) view.removeAttribute("class");
}
