import { create } from "../dom/create.js";

const CLASS = "fnbus-dialog-popups";

/** A place inside a dialog for the popups that widgets append to <body>, where a modal makes them inert. */
export class PopupLayer {
  readonly element = create("div", { className: CLASS });
  readonly #selector: string;

  constructor(selector: string) {
    this.#selector = selector;
  }

  get isShowing(): boolean {
    // A widget that was given the dialog as its container puts its popup beside the layer.
    return this.#find(this.element.parentNode, "dialog").some((popup) => popup.firstChild && popup.getClientRects()[0]);
  }

  /** Takes the popups from <body>, and from the dialogs beneath: one datepicker serves a whole page. */
  collect(): void {
    const { body } = document;
    const { element } = this;
    for (const popup of this.#find(body, "body")) {
      if (popup.parentNode !== element) element.append(popup);
    }
    // Widgets go on placing them as if they were in <body>, so the layer starts where their coordinates do.
    const origin =
      getComputedStyle(body).position === "static" ? { x: -scrollX, y: -scrollY } : body.getBoundingClientRect();
    Object.assign(element.style, { left: `${origin.x}px`, top: `${origin.y}px` });
  }

  release(): void {
    document.body.append(...this.element.children);
  }

  /** The popups in `scope` that are children of a layer or of `parent`. */
  #find(scope: ParentNode | null, parent: string): Element[] {
    return [...(scope?.querySelectorAll(`:is(${parent},.${CLASS})>:is(${this.#selector})`) ?? [])];
  }
}
