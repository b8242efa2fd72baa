import { type Owner, ownedObserver } from "../../interfaces/src/observers/index.js";
import { type Entry, flatten } from "../../interfaces/src/rows/index.js";
import type { Column, Values } from "./columns.js";
import type { Value } from "./order.js";

/** The entries, and what each is sorted by in one column, in the order of the page. */
export interface Reading extends Values {
  readonly header: Column["header"] | undefined;
  readonly runs: Entry[][];
}

/** A reading from before a sort, and the former positions of the entries as they now stand, run by run. */
export interface SortedReading {
  readonly reading: Reading;
  readonly positions: number[][];
}

/** Keeps the last sort's reading until anything in the element changes, so that turning a column round reads no cell. */
export class LastReading {
  readonly #element: Element;
  readonly #observer: MutationObserver;
  #kept: SortedReading | undefined;

  constructor(owner: Owner) {
    this.#element = owner.element;
    this.#observer = ownedObserver(owner, () => this.forget());
  }

  keep(sorted: SortedReading): void {
    this.#kept = sorted;
    this.#observer.observe(this.#element, { subtree: true, childList: true, characterData: true, attributes: true });
  }

  /** Gives up the reading, if it is of this column and still true. */
  take(column: Column | undefined): Reading | undefined {
    const kept = this.#observer.takeRecords().length === 0 ? this.#kept : undefined;
    this.forget();
    return kept && kept.reading.header === column?.header && kept.reading.isCurrent() ? rearranged(kept) : undefined;
  }

  forget(): void {
    this.#observer.disconnect();
    this.#kept = undefined;
  }
}

function rearranged({ reading, positions }: SortedReading): Reading {
  const entries = flatten(reading.runs);
  return {
    ...reading,
    runs: positions.map((run) => run.map((position) => entries[position] as Entry)),
    values: flatten(positions).map((position) => reading.values[position] as Value),
  };
}
