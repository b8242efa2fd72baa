import type { Finding, Survey } from "../page/survey.js";
import { h, redraw } from "./dom.js";
import type { Pointer } from "./pointer.js";

const MAX_FINDINGS = 200;
const MAX_PLACES = 5;

/** What the markup rules find on the page. */
export class FindingsView {
  readonly element = h("div", { class: "view scroller padded", tabindex: "0" });
  readonly #pointer: Pointer;
  #drawn: Survey | undefined;

  constructor(pointer: Pointer) {
    this.#pointer = pointer;
  }

  draw(survey: Survey): void {
    if (survey === this.#drawn) return;
    this.#drawn = survey;
    const { findings } = survey;
    const items = findings.slice(0, MAX_FINDINGS).map((finding) => this.#item(finding));
    redraw(
      this.element,
      items.length > 0 ? h("ul", { class: "findings" }, ...items) : h("p", { class: "empty" }, "No mistakes found."),
      findings.length > MAX_FINDINGS && h("p", { class: "muted" }, `And ${findings.length - MAX_FINDINGS} more.`),
    );
  }

  #item({ rule, message, places }: Finding): HTMLElement {
    const links = places.slice(0, MAX_PLACES).map((place) => this.#pointer.link(place));
    const more = places.length > MAX_PLACES && h("span", { class: "muted" }, `and ${places.length - MAX_PLACES} more`);
    return h(
      "li",
      { class: "card" },
      h("small", { class: "alarm" }, rule),
      h("p", {}, message),
      h("div", { class: "where" }, ...links, more),
    );
  }
}
