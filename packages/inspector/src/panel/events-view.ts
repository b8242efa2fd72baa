import { type Entry, isUnheardLifecycleHook, type Timeline } from "../watch/timeline.js";
import { button, h } from "./dom.js";
import { EventRow } from "./event-row.js";
import type { Pointer } from "./pointer.js";

/** The timeline, with its filter. */
export class EventsView {
  readonly element: HTMLElement;
  readonly #timeline: Timeline;
  readonly #pointer: Pointer;
  readonly #rows = new Map<Entry, EventRow>();
  readonly #filter = h("input", { type: "search", "aria-label": "Filter events", placeholder: "Filter: word -word" });
  readonly #list = h("ol", { class: "events", "aria-label": "Events" });
  readonly #empty = h("p", { class: "empty" });
  readonly #scroller = h("div", { class: "scroller" }, this.#list, this.#empty);
  readonly #footer = h("p", { class: "footer" });
  readonly #hooksToggle = button({ class: "fold", hidden: "" }, () => this.#toggleHooks());
  #showsHooks = false;
  #followsEnd = true;

  constructor(timeline: Timeline, pointer: Pointer) {
    this.#timeline = timeline;
    this.#pointer = pointer;
    const pause = button({ "aria-pressed": "false" }, () => togglePause(), "Pause");
    const togglePause = () => {
      timeline.isPaused = !timeline.isPaused;
      pause.ariaPressed = String(timeline.isPaused);
    };
    const clear = button({}, () => timeline.clear(), "Clear");
    this.#filter.addEventListener("input", () => this.draw());
    this.#scroller.addEventListener("scroll", () => {
      const { scrollHeight, scrollTop, clientHeight } = this.#scroller;
      this.#followsEnd = scrollHeight - scrollTop - clientHeight < 24;
    });
    const toolbar = h("div", { class: "toolbar" }, this.#filter, pause, clear);
    this.element = h("div", { class: "view" }, toolbar, this.#hooksToggle, this.#scroller, this.#footer);
  }

  draw(): void {
    const { entries, limit, dropped } = this.#timeline;
    for (const [entry, row] of this.#rows) {
      if (entries.has(entry)) continue;
      row.element.remove();
      this.#rows.delete(entry);
    }
    for (const entry of entries) {
      if (!this.#rows.has(entry)) this.#add(entry);
      this.#rows.get(entry)?.update();
    }

    const { matches, hooks } = this.#applyFilter();
    this.#hooksToggle.hidden = hooks === 0;
    this.#hooksToggle.ariaExpanded = String(this.#showsHooks);
    this.#hooksToggle.textContent = `Unheard setup and teardown hooks: ${hooks}`;
    this.#empty.hidden = matches > 0;
    this.#empty.textContent =
      entries.size > hooks
        ? `No ${hooks ? "other " : ""}event matches the filter.`
        : `No ${hooks ? "other " : ""}events yet. Use the page.`;
    const shown = matches < entries.size ? `${matches} of ${entries.size}` : entries.size;
    this.#footer.textContent = `Events: ${shown}.${dropped ? ` The latest ${limit} are kept; ${dropped} dropped.` : ""}`;
    if (this.#followsEnd) this.#scroller.scrollTop = this.#scroller.scrollHeight;
  }

  #add(entry: Entry): void {
    const row = new EventRow(entry, this.#pointer);
    this.#rows.set(entry, row);
    this.#list.append(row.element);
  }

  #toggleHooks(): void {
    this.#showsHooks = !this.#showsHooks;
    this.draw();
  }

  /** Shows the rows that match, and their causes. Counts them, and the unheard hooks that match, shown or not. */
  #applyFilter(): { matches: number; hooks: number } {
    const words = this.#filter.value.toLowerCase().match(/-?[^\s-]\S*/g) ?? [];
    const matches = ({ text }: EventRow) =>
      words.every((word) => (word.startsWith("-") ? !text.includes(word.slice(1)) : text.includes(word)));
    const shown = new Set<Entry>();
    const counts = { matches: 0, hooks: 0 };
    for (const [entry, row] of this.#rows) {
      const isMatch = matches(row);
      row.element.classList.toggle("context", !isMatch);
      if (!isMatch) continue;
      if (isUnheardLifecycleHook(entry)) {
        counts.hooks++;
        if (!this.#showsHooks) continue;
      }
      counts.matches++;
      for (let step: Entry | undefined = entry; step; step = step.cause) shown.add(step);
    }
    for (const [entry, row] of this.#rows) row.element.hidden = !shown.has(entry);
    return counts;
  }
}
