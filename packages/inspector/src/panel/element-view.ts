import type { OptionOrigin } from "../page/options.js";
import { type BehaviourReport, type ElementReport, reportOn } from "../page/report.js";
import type { Survey } from "../page/survey.js";
import { badge, button, h, redraw } from "./dom.js";
import type { Pointer } from "./pointer.js";

const MAX_LISTED = 200;

/** One element's behaviours and options; or, while none is chosen, the elements to choose from. */
export class ElementView {
  readonly element = h("div", { class: "view scroller padded", tabindex: "0" });
  readonly #pointer: Pointer;
  #chosen: WeakRef<Element> | undefined;
  /** What is on show, so that it is drawn anew only when it differs. */
  #drawn: Survey | string | undefined;

  constructor(pointer: Pointer) {
    this.#pointer = pointer;
  }

  choose(element: Element | undefined): void {
    this.#chosen = element && new WeakRef(element);
    this.element.scrollTop = 0;
  }

  draw(survey: Survey): void {
    const chosen = this.#chosen?.deref();
    const report = chosen && reportOn(chosen, survey);
    const next = report ? JSON.stringify(report) : survey;
    if (next === this.#drawn) return;
    this.#drawn = next;
    if (report) this.#drawReport(report);
    else this.#drawList(survey);
  }

  #drawList({ marked }: Survey): void {
    const items = marked.slice(0, MAX_LISTED).map((place) => h("li", {}, this.#pointer.link(place)));
    const hint = items.length > 0 ? "Pick an element in the page, or choose one here." : "No element has a behaviour.";
    redraw(
      this.element,
      h("p", { class: "muted" }, hint),
      h("ul", { class: "places" }, ...items),
      marked.length > MAX_LISTED && h("p", { class: "muted" }, `And ${marked.length - MAX_LISTED} more.`),
    );
  }

  #drawReport({ name, behaviours, wiring, attributes, problems }: ElementReport): void {
    const back = button({ class: "back" }, () => this.choose(undefined), "All elements");
    const rules = wiring.map((rule) => h("p", {}, h("code", {}, rule)));
    const meanings = attributes.map(({ text, meaning }) =>
      h("p", {}, h("code", {}, text), " ", h("span", { class: "muted" }, meaning)),
    );
    redraw(
      this.element,
      h("div", { class: "title" }, h("h3", {}, h("code", {}, name)), back),
      ...problems.map((message) => h("p", { class: "problem" }, message)),
      ...behaviours.map(behaviourCard),
      rules.length > 0 && h("div", { class: "card" }, h("h4", {}, "Wiring"), ...rules),
      meanings.length > 0 && h("div", { class: "card" }, h("h4", {}, "Attributes"), ...meanings),
      behaviours.length + meanings.length + rules.length === 0 &&
        h("p", { class: "muted" }, "It has no behaviour and no wiring."),
    );
  }
}

function behaviourCard({ name, state, options, methods }: BehaviourReport): HTMLElement {
  const head = h("tr", {}, ...["Option", "Value", "From"].map((text) => h("th", { scope: "col" }, text)));
  return h(
    "div",
    { class: "card" },
    h("h4", {}, name, " ", state && badge("wait", state)),
    options.length > 0 &&
      h(
        "table",
        { "aria-label": `Options of ${name}` },
        h("thead", {}, head),
        h("tbody", {}, ...options.map(optionRow)),
      ),
    methods.length > 0 && h("p", { class: "muted" }, "Methods: ", h("code", {}, methods.join(", "))),
  );
}

function optionRow({ key, value, sources, overridden }: OptionOrigin): HTMLElement {
  const from = sources.join(" + ");
  const losers = overridden.filter((source) => source !== "default");
  return h(
    "tr",
    { class: from === "default" ? "muted" : "set" },
    h("th", { scope: "row" }, h("code", {}, key)),
    h("td", {}, h("code", {}, value)),
    h("td", {}, from, " ", losers.length > 0 && h("small", {}, `over ${losers.join(", ")}`)),
  );
}
