import { Behaviour } from "fnbus";
import { FnbusError, unshadowed } from "fnbus/interfaces";
import { report } from "../../core/src/internal.js";
import { watchPage } from "../../interfaces/src/observers/index.js";
import { TextReader, tidy } from "../../interfaces/src/rows/index.js";
import type { Combobox } from "./combobox.js";
import { fold } from "./fold.js";
import { ResultCount } from "./result-count.js";
import { IGNORED, type Outcome, RowHider, showOrphanedRows } from "./row-hider.js";

const defaults = {
  list: "",
  counter: "",
  suggest: false,
  minChars: 0,
  anyOrder: false,
  matches: (text: string, query: string, _item: Element): boolean => text.includes(query),
  countText: { one: "{count} result", other: "{count} results" } as Partial<Record<Intl.LDMLPluralRule, string>>,
  noneText: "No results",
};

export type FilterOptions = typeof defaults;

declare module "fnbus" {
  interface BehaviourMap {
    filter: Filter;
  }
  interface EventMap {
    "filtered.filter": { query: string; count: number; total: number };
    "picked.filter": { item: Element; value: string };
  }
}

/** With Floating UI it is the larger part, and most filters do without it. */
let suggestions: typeof import("./suggestions.js") | undefined;

/** Narrows a list or table to what is typed in a field, or offers the list as suggestions. */
export class Filter extends Behaviour<FilterOptions, HTMLInputElement> {
  static defaults = defaults;

  readonly #resultCount = new ResultCount(this);
  readonly #hider = new RowHider(this, (isOnlyOrder) => {
    if (!isOnlyOrder || this.options.suggest) this.#update();
  });
  #list: HTMLElement | undefined;
  #combobox: Combobox | undefined;
  /** The person wants suggestions. They show when there are some, which may be after a server has answered. */
  #wantsSuggestions = false;
  #isPicking = false;
  #isComposing = false;
  #query = "";
  #lastCounts = "";

  override setup(): void {
    if (!unshadowed(this.element).matches("input,select,textarea")) {
      throw new FnbusError("it belongs on the field that one types in. Move the class there.", this);
    }
    this.on("input", (event) => this.#onInput((event as InputEvent).isComposing));
    this.on("compositionend", () => this.#onInput());
    const onValueSet = () => this.options.suggest || this.#onInput();
    this.on("change", onValueSet);
    // After Back, the browser puts the text back with no event.
    this.on(window, "pageshow", onValueSet);
    this.on("keydown", (event) => this.#combobox && suggestions?.handleKey(event, this.#combobox, this));
    this.on("click", () => this.options.suggest && this.#list && !this.#combobox?.isOpen && this.open());
    this.on("focus", () => this.#addCombobox());
    this.on("blur", () => this.#wantsSuggestions && this.close());
    this.on(this.element.getRootNode(), "reset", ({ target }) => {
      // The fields get their values after the event.
      if (target === this.element.form) setTimeout(() => this.signal.aborted || this.search());
    });
    watchPage(this, () => this.#connect());
    this.#query = this.element.value;
    this.#connect();
  }

  override teardown(): void {
    this.#disconnect();
  }

  override optionChanged(key: string): void {
    if (key === "suggest") this.#disconnect();
    this.#connect();
    this.#update();
  }

  /** Narrows the list to the field's value, or puts `query` there first. Gives the number of entries that show. */
  search(query: string = this.element.value): number {
    if (this.element.value !== query) this.element.value = query;
    this.#query = this.element.value;
    this.#connect();
    if (!this.#list) {
      const selector = this.#listSelector();
      const cause = selector ? `nothing matches "${selector}"` : "it has no list";
      throw new FnbusError(`${cause}. Set data-list to a selector of the list or table.`, this);
    }
    return this.#update({ isRequested: true });
  }

  clear(): void {
    this.#fill("");
  }

  /** Shows the suggestions, if there are any. */
  open(): void {
    this.#wantsSuggestions = true;
    this.search();
  }

  close(): void {
    this.#wantsSuggestions = false;
    this.#combobox?.show([]);
    this.#resultCount.hush();
  }

  /** Puts a suggestion in the field: by default, the active one. */
  pick(item: Element | undefined = this.#combobox?.active): void {
    if (!item) return;
    const value = item.getAttribute("data-filter-value") ?? tidy(new TextReader(IGNORED).read(item));
    this.close();
    this.#fill(value);
    this.emit("picked", { item, value });
  }

  /** Others hear of the new value as if it had been typed. */
  #fill(value: string): void {
    this.search(value);
    this.#isPicking = true;
    for (const type of ["input", "change"]) this.element.dispatchEvent(new Event(type, { bubbles: true }));
    this.#isPicking = false;
  }

  #onInput(isComposing = false): void {
    const { value } = this.element;
    if (this.#isPicking || (value === this.#query && !this.options.suggest && !this.#isComposing)) return;
    this.#isComposing = isComposing;
    this.#combobox?.activate(undefined);
    // A script that fills the field opens nothing.
    this.#wantsSuggestions = this.options.suggest && this.element.matches(":focus");
    if (!isComposing) this.search();
    // Half a Japanese word matches nothing, but Android composes every word, so what does match is shown.
    else if (this.#list) this.#show(this.#hider.apply(this.#list, this.#test(value), false));
  }

  #listSelector(): string {
    const controlled = this.element.getAttribute("aria-controls");
    return this.options.list || (controlled ? `#${CSS.escape(controlled)}` : "");
  }

  /** The nearest match wins, so that a block that is repeated in a page can use a class. */
  #find(selector: string): HTMLElement | undefined {
    for (let scope = this.element.parentNode; selector && scope; scope = unshadowed(scope).parentNode) {
      const found = unshadowed(scope).querySelector<HTMLElement>(selector);
      if (found) return found;
    }
    return undefined;
  }

  /** Takes up the list and the counter, which may come late or be replaced. */
  #connect(): void {
    const list = this.#find(this.#listSelector());
    const counter = this.#find(this.options.counter);
    if (list === this.#list && (!list || counter === this.#resultCount.counter)) return;
    this.#disconnect();
    this.#list = list;
    if (!list) return;
    this.#resultCount.counter = counter;
    this.#addCombobox();
    showOrphanedRows(list);
    this.#update();
  }

  /** If its code fails to load, the field stays a plain one, and it is tried again when that gets the focus. */
  #addCombobox(): void {
    if (!this.options.suggest || !this.#list || this.#combobox) return;
    if (suggestions) {
      this.#combobox = new suggestions.Combobox(this, this.#list);
      return;
    }
    import("./suggestions.js")
      .then((loaded) => {
        suggestions = loaded;
        if (this.signal.aborted) return;
        this.#addCombobox();
        // The person may have begun to type.
        this.#update();
      })
      .catch((error) => this.signal.aborted || report(error, this, "loading its suggestions"));
  }

  #disconnect(): void {
    this.#hider.release();
    this.#combobox?.release();
    this.#list = this.#resultCount.counter = this.#combobox = undefined;
  }

  #test(written: string): ((text: string, item: Element) => boolean) | undefined {
    const { minChars, anyOrder, matches, suggest } = this.options;
    const query = fold(written);
    if (query.length < minChars && suggest) return () => false;
    if (!query || query.length < minChars) return undefined;
    const words = anyOrder ? query.split(" ") : [query];
    return (text, item) => words.every((word) => matches(text, word, item));
  }

  #update({ isRequested = false } = {}): number {
    const query = this.#query;
    // A filter that is not in use costs its list nothing.
    const isIdle =
      !isRequested && !this.#resultCount.counter && (this.options.suggest ? !this.#wantsSuggestions : !query);
    if (isIdle) this.#hider.release();
    const outcome = this.#list && !isIdle ? this.#hider.apply(this.#list, this.#test(query)) : undefined;
    if (!outcome) return 0;

    this.#show(outcome);
    const { total } = outcome;
    const count = outcome.shown.length;
    if (!isRequested && this.#lastCounts === `${count}/${total}`) return count;
    this.#lastCounts = `${count}/${total}`;
    const shouldAnnounce = this.options.suggest
      ? this.#wantsSuggestions && fold(query).length >= this.options.minChars
      : query || isRequested;
    if (shouldAnnounce) this.#resultCount.say(outcome);
    else this.#resultCount.hush();
    this.emit("filtered", { query, count, total });
    return count;
  }

  #show(outcome: Outcome | undefined): void {
    if (!outcome) return;
    this.#resultCount.write(outcome);
    this.#combobox?.show(this.#wantsSuggestions ? outcome.shown : []);
  }
}
