import { unshadowed } from "../../../core/src/internal.js";
import type { Survey } from "../page/survey.js";
import type { Timeline } from "../watch/timeline.js";
import { button, h, iconButton } from "./dom.js";
import { ElementView } from "./element-view.js";
import { EventsView } from "./events-view.js";
import { FindingsView } from "./findings-view.js";
import { Layer } from "./layer.js";
import { pick } from "./picker.js";
import { Pointer } from "./pointer.js";
import { Tabs } from "./tabs.js";

interface PanelOptions {
  readonly timeline: Timeline;
  readonly minimised: boolean;
  readonly signal: AbortSignal;
  close(): void;
}

/** The inspector's window: its frame, its three views and the picker. */
export class Panel {
  readonly #pointer = new Pointer((element) => this.#select(element));
  readonly #elementView = new ElementView(this.#pointer);
  readonly #findingsView = new FindingsView(this.#pointer);
  readonly #eventsView: EventsView;
  readonly #tabs: Tabs;
  readonly #layer: Layer;
  readonly #counts = [0, 1].map(() => h("span", { class: "badge bad", hidden: "" }));
  readonly #window = h("div", { class: "window" });
  readonly #launcher = button({ class: "launcher" }, () => this.#minimise(false), "Inspector ", this.#counts[0]);
  readonly #pickButton = iconButton("pick", "Pick an element", () => this.#setPicking(!this.#picking));
  readonly #hint = h("p", { class: "hint", role: "status" });
  #survey: Survey | undefined;
  #picking: AbortController | undefined;
  #frame = 0;

  constructor({ timeline, minimised, signal, close }: PanelOptions) {
    this.#eventsView = new EventsView(timeline, this.#pointer);
    const tabs = [
      { label: ["Events"], view: this.#eventsView.element },
      { label: ["Element"], view: this.#elementView.element },
      { label: ["Findings ", this.#counts[1] as Node], view: this.#findingsView.element },
    ];
    this.#tabs = new Tabs(tabs, () => this.#draw());

    const region = h("section", { class: "panel", "aria-label": "fnbus inspector", lang: "en", dir: "ltr" });
    const header = h(
      "div",
      { class: "header" },
      h("h2", {}, h("b", {}, "fnbus"), " inspector"),
      this.#pickButton,
      iconButton("move", "Move to the other side", () => region.classList.toggle("moved")),
      iconButton("minimise", "Minimise", () => this.#minimise(true)),
      iconButton("close", "Close the inspector", close),
    );
    this.#window.append(header, this.#hint, this.#tabs.list, ...tabs.map(({ view }) => view));
    region.append(this.#window, this.#launcher);
    region.addEventListener("keydown", (event) => this.#onKey(event));
    region.addEventListener("click", () => this.#draw());

    this.#window.hidden = minimised;
    this.#launcher.hidden = !minimised;
    this.#pickButton.ariaPressed = "false";
    this.#tabs.show(this.#eventsView.element);
    this.#layer = new Layer([this.#pointer.frame, region], signal, () => this.timelineChanged());
    signal.addEventListener("abort", () => {
      this.#picking?.abort();
      cancelAnimationFrame(this.#frame);
    });
  }

  contains(target: EventTarget | undefined): boolean {
    return target instanceof Node && unshadowed(target).getRootNode() === this.#layer.root;
  }

  timelineChanged(): void {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      this.#draw();
    });
  }

  show(survey: Survey): void {
    this.#survey = survey;
    const count = String(survey.findings.length);
    for (const badge of this.#counts) {
      if (badge.textContent !== count) badge.textContent = count;
      badge.hidden = count === "0";
    }
    // No observer sees a dialog open in a shadow root.
    this.#layer.place();
    if (this.#eventsView.element.hidden) this.#draw();
  }

  #draw(): void {
    if (this.#window.hidden) return;
    if (!this.#eventsView.element.hidden) this.#eventsView.draw();
    for (const view of [this.#elementView, this.#findingsView]) {
      if (this.#survey && !view.element.hidden) view.draw(this.#survey);
    }
  }

  #select(element: Element): void {
    this.#elementView.choose(element);
    this.#tabs.show(this.#elementView.element);
    this.#elementView.element.focus();
    this.#pointer.pointAt(undefined);
  }

  #minimise(isMinimised: boolean): void {
    this.#setPicking(false);
    this.#window.hidden = isMinimised;
    this.#launcher.hidden = !isMinimised;
    (isMinimised ? this.#launcher : this.#tabs).focus();
  }

  #setPicking(isPicking: boolean): void {
    this.#picking?.abort();
    this.#picking = isPicking ? new AbortController() : undefined;
    this.#pickButton.ariaPressed = String(isPicking);
    this.#hint.textContent = isPicking ? "Click an element, or Tab to it and press Enter. Escape gives up." : "";
    this.#pointer.pointAt(undefined);
    if (!this.#picking) return;
    pick({
      host: this.#layer.host,
      signal: this.#picking.signal,
      hover: (element) => this.#pointer.pointAt(element),
      done: (element) => {
        this.#setPicking(false);
        if (element) this.#select(element);
        else this.#pickButton.focus();
      },
    });
  }

  #onKey(event: KeyboardEvent): void {
    const clearsFilter = event.target instanceof HTMLInputElement && event.target.value !== "";
    if (event.key !== "Escape" || this.#window.hidden || clearsFilter) return;
    // Or it would close the page's dialog as well.
    event.preventDefault();
    this.#minimise(true);
  }
}
