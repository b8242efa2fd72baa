import { create } from "../create.js";

const CLASS = "fnbus-dialog-popups";

/** A place inside a dialog for the popups that widgets append to <body>, where a modal makes them inert. */
export class PopupLayer {
  readonly element = create("div", { className: CLASS });
  readonly #selector: string;

  constructor(selector: string) {
    this.#selector = selector;
  }

  get isShowing(): boolean {
    return [...this.element.children].some((popup) => popup.firstChild && popup.getClientRects().length > 0);
  }

  /** Takes the popups from <body>, and from the dialogs beneath: one datepicker serves a whole page. */
  collect(): void {
    const { body } = document;
    const { element } = this;
    if (!this.#selector) return;
    for (const popup of body.querySelectorAll(`:is(body,.${CLASS})>:is(${this.#selector})`)) {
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
}
