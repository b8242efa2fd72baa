import { unshadowed } from "../../../core/src/internal.js";
import { AttributeChanges } from "../attributes/attribute-changes.js";
import { neededByModals } from "../dialog/open-modals.js";

const LOADING = "fnbus-loading";
/** Those that a load has marked. Any other with the class is a copy. */
const originals = new WeakSet<Element>();

/** One load's marks on the page. Marks may overlap: the last one to be cleared restores the element. */
export class Busy {
  readonly #changes = new AttributeChanges();

  /** Marks regions as loading, and controls as disabled in the way that lets them keep focus. */
  mark(regions: Element[], controls: Element[]): void {
    for (const element of [...regions, ...controls]) {
      originals.add(element);
      this.#changes.set(element, `.${LOADING}`, "");
    }
    for (const region of regions) this.#changes.set(region, "aria-busy", "true");
    for (const control of controls) this.#changes.set(control, "aria-disabled", "true");
  }

  clear(): void {
    this.#changes.restore();
  }
}

/** Whether the user is using something in the region: a control that is loading, or the opener of a dialog. */
export function isInUse(region: Element): boolean {
  return neededByModals(region).length > 0 || !!unshadowed(region).querySelector(`.${LOADING}`);
}

/** Whether the user has clicked a link in the region, whose response is yet to come. */
export function hasLoadingInside(region: Element): boolean {
  return !!unshadowed(region).querySelector(`a.${LOADING}:not([aria-disabled])`);
}

/** Frees a copy that was made while its original was loading: a clone, or a page restored from a snapshot. */
export function clearCopiedMarks(element: Element): void {
  if (!unshadowed(element).classList.contains(LOADING)) return;
  for (const copy of (unshadowed(element).getRootNode() as ParentNode).querySelectorAll(`.${LOADING}`)) {
    if (originals.has(copy)) continue;
    const view = unshadowed(copy);
    view.classList.remove(LOADING);
    if (!view.classList.length) view.removeAttribute("class");
    view.removeAttribute("aria-busy");
    view.removeAttribute("aria-disabled");
  }
}
