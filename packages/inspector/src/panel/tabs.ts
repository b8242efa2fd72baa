import { button, h } from "./dom.js";

export interface Tab {
  readonly label: (Node | string)[];
  readonly view: HTMLElement;
}

/** A tab list for the panel's views. The kit's own would bind to the page's bus, and show up in the timeline. */
export class Tabs {
  readonly list = h("div", { class: "tabs", role: "tablist", "aria-label": "Views" });
  readonly #tabs: { view: HTMLElement; tab: HTMLElement }[];
  readonly #onChange: () => void;

  constructor(tabs: Tab[], onChange: () => void) {
    this.#onChange = onChange;
    this.#tabs = tabs.map(({ label, view }, index) => {
      const [tabId, viewId] = [`tab-${index}`, `view-${index}`];
      const tab = button({ role: "tab", id: tabId, "aria-controls": viewId }, () => this.show(view), ...label);
      Object.assign(view, { id: viewId, role: "tabpanel" }).setAttribute("aria-labelledby", tabId);
      tab.addEventListener("keydown", (event) => this.#onKey(event, index));
      this.list.append(tab);
      return { view, tab };
    });
  }

  show(shown: HTMLElement | undefined): void {
    for (const { view, tab } of this.#tabs) {
      view.hidden = view !== shown;
      tab.ariaSelected = String(view === shown);
      tab.tabIndex = view === shown ? 0 : -1;
    }
    this.#onChange();
  }

  focus(): void {
    this.#tabs.find(({ view }) => !view.hidden)?.tab.focus();
  }

  #onKey(event: KeyboardEvent, index: number): void {
    const next = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    this.show(this.#tabs.at(next % this.#tabs.length)?.view);
    this.focus();
  }
}
