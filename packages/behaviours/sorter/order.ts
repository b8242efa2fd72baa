import { dateReader } from "./dates.js";
import { numberReader } from "./numbers.js";

/** What an entry is sorted by. An explicit value is in a machine's spelling, whatever the page's language. */
export interface Value {
  readonly text: string;
  readonly isExplicit: boolean;
}

export const SORT_TYPES = ["auto", "text", "number", "date"];

// Enough to tell what a column holds without reading all of it three ways.
const SAMPLE_SIZE = 200;

type Reader = (value: Value) => number;

let isPrepared = false;

/** A page's first collator loads the browser's tables, which takes a tenth of a large sort. Idle time can do that. */
export function prepareCollation(): void {
  if (!isPrepared) globalThis.requestIdleCallback?.(() => new Intl.Collator());
  isPrepared = true;
}

/**
 * Compares values by their positions in the list. `sign` is 1 for ascending and -1 for descending. Either way, what
 * is no number or date in a column of them ("n/a") comes after those that are, and blanks come last.
 */
export function comparer(values: Value[], type: string, language: string | undefined, sign: number) {
  const texts = values.map(({ text }) => (/^[-–—]*$/.test(text) ? "" : text));
  const read = readerFor(values, texts, type, language);
  const numbers = values.map((value, index) => (read && texts[index] ? read(value) : Number.NaN));
  let collate: Intl.Collator["compare"] | undefined;

  return (a: number, b: number): number => {
    const first = numbers[a] as number;
    const second = numbers[b] as number;
    if (!Number.isNaN(first)) return Number.isNaN(second) ? -1 : (first - second) * sign || 0;
    if (!Number.isNaN(second)) return 1;
    const firstText = texts[a] as string;
    const secondText = texts[b] as string;
    if (firstText === secondText) return 0;
    if (!firstText || !secondText) return firstText ? -1 : 1;
    // Numeric collation puts "Item 9" before "Item 10", but is much slower, so only digits call for it.
    collate ??= new Intl.Collator(language, { numeric: texts.some((text) => /\p{Nd}/u.test(text)) }).compare;
    return collate(firstText, secondText) * sign;
  };
}

function readerFor(values: Value[], texts: string[], type: string, language: string | undefined): Reader | undefined {
  const readNumber = numberReader(language);
  const readDate = dateReader(language, texts);
  const number: Reader = ({ text, isExplicit }) =>
    isExplicit && !Number.isNaN(Number(text)) ? Number(text) : readNumber(text);
  const date: Reader = ({ text }) => readDate(text);
  if (type !== "auto") return { number, date }[type];

  const filled = values.filter((_, index) => texts[index]);
  const step = Math.ceil(filled.length / SAMPLE_SIZE);
  // Each text has one vote, so that many cells of "never" do not outweigh the dates.
  const sample = [
    ...new Map(filled.filter((_, index) => index % step === 0).map((value) => [value.text, value])).values(),
  ];
  const fits = (read: Reader) => sample.filter((value) => !Number.isNaN(read(value))).length * 2 > sample.length;
  // Dates first: "5 May" would pass for a number with a unit.
  return [date, number].find(fits);
}
