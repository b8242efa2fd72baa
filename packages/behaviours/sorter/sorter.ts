import { Behaviour } from "fnbus";
import { AttributeChanges, FnbusError, languageOf, unshadowed } from "fnbus/interfaces";
import { catchUp, report } from "../../core/src/internal.js";
import { LiveRegion } from "../../interfaces/src/notice/index.js";
import { ownedObserver } from "../../interfaces/src/observers/index.js";
import { type Entry, entryRuns, flatten } from "../../interfaces/src/rows/index.js";
import { arrange } from "./arrange.js";
import { BackFields } from "./back-fields.js";
import { type Column, columnOf, tableColumns, valuesOf } from "./columns.js";
import { ensureButton, releaseButton } from "./header-button.js";
import { comparer, prepareCollation, SORT_TYPES, type SortType } from "./order.js";
import { LastReading, type Reading, type SortedReading } from "./readings.js";

export type SortOrder = "ascending" | "descending";

const defaults = {
  sortBy: "",
  sortOrder: "ascending" as SortOrder,
  sortType: "auto" as SortType,
  ascendingText: "Sorted by {name}, ascending",
  descendingText: "Sorted by {name}, descending",
};

export type SorterOptions = typeof defaults;

declare module "fnbus" {
  interface BehaviourMap {
    sorter: Sorter;
  }
  interface EventMap {
    "sorted.sorter": { by: string; order: SortOrder };
  }
}

/** Sorts the rows of a table by a column, or the items of a list. */
export class Sorter extends Behaviour<SorterOptions> {
  static defaults = defaults;
  static choices: Record<string, readonly string[]> = { sortOrder: ["ascending", "descending"], sortType: SORT_TYPES };

  readonly #attributes = new AttributeChanges();
  readonly #live = new LiveRegion(this);
  readonly #observer = ownedObserver(this, () => {
    // As before any public method: a changed option must not sort anew while rows are on the move.
    catchUp();
    this.#refresh();
  });
  readonly #lastReading = new LastReading(this);
  readonly #backFields = new BackFields(this, () => this.#inServerOrder());
  #columns: Column[] = [];
  #buttons = new Map<HTMLElement, Column>();
  #state: { by: string; order: SortOrder } | undefined;
  /** Where each entry was before it was first moved. */
  #places = new WeakMap<Element, number>();
  #placeCount = 0;

  override setup(): void {
    if (unshadowed(this.element).matches("tbody,thead,tr,th"))
      throw this.#error("it belongs on the <table>. Move the class there.");
    this.on("click", "[data-fnbus-sort]", (event, button) => {
      const column = this.#buttons.get(button);
      if (!column) return;
      // A button of the site's own may be inside a form.
      event.preventDefault();
      this.sort(column.key);
    });
    prepareCollation();
    this.#backFields.restoreAfterBrowser();
    this.#refresh();
    try {
      this.#followOptions();
    } catch (error) {
      // The headers still work.
      report(error, this, "its first sort");
    }
  }

  override teardown(): void {
    this.#putBack();
    this.#attributes.restore();
    for (const button of this.#buttons.keys()) releaseButton(button);
  }

  override optionChanged(key: string): void {
    if (key === "sortBy" && !this.options.sortBy) this.reset();
    if (key.startsWith("sort")) this.#followOptions(this.#state?.by);
  }

  /** `by` is a column's key, its words or its number from 1. With no `order`, the column in use is turned round. */
  sort(by: string | number = this.#state?.by ?? "", order?: SortOrder): void {
    this.#findColumns();
    const column = this.#column(String(by));
    const key = column?.key ?? "";
    if (!column && (by || this.element instanceof HTMLTableElement)) {
      const keys = this.#columns.map(({ key }) => `"${key}"`).join(", ") || "none";
      throw this.#error(`there is nothing named "${by}" to sort by. Its keys: ${keys}.`);
    }
    order ??= this.#nextOrder(column);
    if (order !== "ascending" && order !== "descending") {
      throw this.#error(`"${order}" is no order. Use "ascending" or "descending".`);
    }
    this.#typeOf(column);

    this.#state = { by: key, order };
    this.#refresh();
    if (column?.header.matches(":focus-within,:hover")) {
      this.#live.say(() => this.options[`${order}Text`].replace("{name}", () => column.label));
    }
    this.emit("sorted", { by: key, order });
  }

  /** Goes back to the order that the server sent. */
  reset(): void {
    this.#state = undefined;
    this.#putBack();
    this.#attributes.restore();
    this.#refresh();
  }

  #followOptions(fallback?: string): void {
    const by = this.options.sortBy || fallback;
    const isPlainList = !(this.#container instanceof HTMLTableElement) && this.#columns.length === 0;
    // A table that is still empty is sorted when its headers arrive.
    if (by && this.#columns.length === 0 && !isPlainList) this.#state = { by, order: this.options.sortOrder };
    else if (by || isPlainList) this.sort(by, this.options.sortOrder);
  }

  get #container(): Element {
    const { element } = this;
    if (unshadowed(element).matches("table,ul,ol,menu")) return element;
    return this.part("list") ?? unshadowed(element).querySelector(":scope > :is(table,ul,ol)") ?? element;
  }

  #column(by: string): Column | undefined {
    const find = (test: (column: Column) => boolean) => this.#columns.find(test);
    return (
      find(({ key }) => key === by) ??
      find(({ label }) => label.toLowerCase() === by.toLowerCase()) ??
      find(({ index }) => index === Number(by) - 1)
    );
  }

  #nextOrder(column: Column | undefined): SortOrder {
    const current = this.#orderOf(column);
    if (current) return current === "ascending" ? "descending" : "ascending";
    return (column?.header.dataset.sortOrder ?? "ascending") as SortOrder;
  }

  /** Until the first sort, the server's `aria-sort` says how the rows came. */
  #orderOf(column: Column | undefined): string | undefined {
    if (this.#state) return this.#column(this.#state.by) === column ? this.#state.order : undefined;
    return column?.header.getAttribute("aria-sort")?.match(/^(a|de)scending$/)?.[0];
  }

  #typeOf(column: Column | undefined): string {
    const type = column?.header.dataset.sortType ?? this.options.sortType;
    if (SORT_TYPES.includes(type as SortType)) return type;
    throw this.#error(`"${type}" is no sort type. Use ${SORT_TYPES.join(", ")} or, on a header, none.`);
  }

  /** Brings buttons and rows in line with the state, without hearing of its own changes. */
  #refresh(): void {
    this.#observer.disconnect();
    try {
      this.#findColumns();
      const sorted = this.#sortEntries();
      this.#markButtons();
      if (sorted) this.#lastReading.keep(sorted);
    } finally {
      this.#observer.observe(this.element, {
        childList: true,
        subtree: true,
        characterData: this.#state !== undefined,
        // A morph takes the buttons' attribute off.
        attributeFilter: ["data-fnbus-sort", "data-sort-value", "datetime"],
      });
    }
  }

  #findColumns(): void {
    const container = this.#container;
    const columns =
      container instanceof HTMLTableElement ? tableColumns(container) : this.parts("button").map(columnOf);
    this.#columns = columns.filter(({ header }) => header.dataset.sortType !== "none");
  }

  #markButtons(): void {
    const former = this.#buttons;
    this.#buttons = new Map();
    for (const column of this.#columns) {
      const isTable = column.index !== undefined;
      const button = isTable ? ensureButton(column.header) : column.header;
      const order = this.#orderOf(column);
      if (isTable && this.#state) this.#attributes.set(column.header, "aria-sort", order ?? null);
      if (!button) continue;
      if (!isTable) this.#attributes.set(button, "aria-pressed", String(Boolean(order)));
      this.#attributes.set(button, "data-fnbus-sort", order ?? "none");
      this.#buttons.set(button, column);
    }
    for (const [button, { header }] of former) {
      if (this.#buttons.has(button)) continue;
      this.#attributes.restore((element) => element === button || !unshadowed(this.element).contains(element));
      if (header !== button) releaseButton(button);
    }
  }

  #sortEntries(): SortedReading | undefined {
    if (!this.#state) return undefined;
    const { by, order } = this.#state;
    const column = this.#column(by);
    if (by && !column) return undefined;
    const reading = this.#lastReading.take(column) ?? this.#read(column);
    this.#backFields.saveOnLeaving();
    const sign = order === "descending" ? -1 : 1;
    const compare = comparer(reading.values, this.#typeOf(column), languageOf(this.#container), sign);
    return { reading, positions: arrange(reading.runs, compare) };
  }

  #read(column: Column | undefined): Reading {
    const runs = this.#runs();
    const entries = flatten(runs);
    for (const entry of entries) if (!this.#places.has(entry[0])) this.#places.set(entry[0], this.#placeCount++);
    return { header: column?.header, runs, ...valuesOf(entries, column, this.#container) };
  }

  #putBack(): void {
    this.#lastReading.forget();
    if (this.#placeCount === 0) return;
    const runs = this.#runs();
    const places = flatten(runs).map(([element]) => this.#places.get(element) ?? this.#placeCount);
    arrange(runs, (a, b) => (places[a] as number) - (places[b] as number));
    this.#places = new WeakMap();
    this.#placeCount = 0;
  }

  #inServerOrder(): Element[] {
    const placeOf = ([element]: Entry) => this.#places.get(element) ?? this.#placeCount;
    return flatten(flatten(this.#runs()).sort((a, b) => placeOf(a) - placeOf(b)));
  }

  #runs(): Entry[][] {
    const container = this.#container;
    // Buttons may stand among the items, in a bar of their own.
    const bars = container instanceof HTMLTableElement ? [] : this.#columns.map(({ header }) => header);
    return entryRuns(container, (child) => bars.some((button) => child.contains(button)));
  }

  #error(message: string): FnbusError {
    return new FnbusError(message, this);
  }
}
