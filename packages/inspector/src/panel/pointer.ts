import { unshadowed } from "../../../core/src/internal.js";
import { nameOf } from "../describe.js";
import type { Place } from "../page/survey.js";
import { button, h } from "./dom.js";

/** Draws a frame around an element of the page. */
export class Pointer {
  readonly frame = h("div", { class: "frame", "aria-hidden": "true", hidden: "" });
  readonly #select: (element: Element) => void;

  constructor(select: (element: Element) => void) {
    this.#select = select;
  }

  pointAt(element: Element | undefined): void {
    const view = element && unshadowed(element);
    this.frame.hidden = !view?.getClientRects().length;
    if (!view) return;
    const { left, top, width, height } = view.getBoundingClientRect();
    Object.assign(this.frame.style, { left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` });
    this.frame.classList.toggle("at-top", top < 28);
    this.frame.replaceChildren(h("span", {}, nameOf(element)));
  }

  /** A place's name. For an element it is a button, which frames the element and selects it. */
  link({ name, element }: Place): HTMLElement {
    if (!element) return h("code", {}, name);
    const choose = () => {
      const alive = element.deref();
      if (alive) this.#select(alive);
      else link.textContent = `${name} (gone)`;
    };
    const link = button({ class: "link" }, choose, name);
    link.onpointerenter = link.onfocus = () => this.pointAt(element.deref());
    link.onpointerleave = link.onblur = () => this.pointAt(undefined);
    return link;
  }
}
