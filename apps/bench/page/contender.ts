/** What every contender's widget adds to, so that the benchmark can check that it really did its work. */
export const tally = { setups: 0, teardowns: 0, clicked: "", heard: 0 };

/** What each widget does on a click, with its two options. */
export function countClick(step: number, label: string): void {
  tally.clicked += `${label}:${step + 1}`;
}

export const STEP = 2;
export const LABEL = "Add";

/** One widget, with two options from markup, one click listener and a teardown, in one library. */
export interface Contender {
  /** The markup of one widget. */
  readonly markup: string;
  /** Binds the page for the first time. */
  start(): void;
  /** Called after an insertion, for a library that does not follow the DOM by itself. */
  inserted?(container: HTMLElement): void;
  /** Removes the container, for a library that has to be told. */
  remove?(container: HTMLElement): void;
  /** Listens page-wide for the widgets' event, and gives for each element a function that sends it. */
  senders?(elements: Element[]): (() => void)[];
  /** Makes each widget listen on its own element, and gives a function that sends an event to the first. */
  ownListeners?(elements: Element[]): () => void;
  /** Defines this many more behaviours, which no element uses. */
  defineUnused?(count: number): void;
}
