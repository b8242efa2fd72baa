import { addressReader } from "./values/addresses.js";
import { dateReader } from "./values/dates.js";
import { hasDigit } from "./values/digits.js";
import { durationReader } from "./values/durations.js";
import { numberReader } from "./values/numbers.js";
import { sampleOf } from "./values/sample.js";

/** What an entry is sorted by. An explicit value is in a machine's spelling, whatever the page's language. */
export interface Value {
  readonly text: string;
  readonly isExplicit: boolean;
}

export const SORT_TYPES = ["auto", "text", "number", "date", "duration"] as const;

export type SortType = (typeof SORT_TYPES)[number];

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
    collate ??= new Intl.Collator(language, { numeric: texts.some(hasDigit) }).compare;
    return collate(firstText, secondText) * sign;
  };
}

function readerFor(values: Value[], texts: string[], type: string, language: string | undefined): Reader | undefined {
  const readNumber = numberReader(language, texts);
  const byText =
    (read: (text: string) => number): Reader =>
    ({ text }) =>
      read(text);
  // A machine's number counts as it is: for a duration, as seconds.
  const orExplicit =
    (read: (text: string) => number): Reader =>
    ({ text, isExplicit }) =>
      isExplicit && !Number.isNaN(Number(text)) ? Number(text) : read(text);
  const number = orExplicit(readNumber);
  const date = byText(dateReader(language, texts));
  const duration = orExplicit(durationReader(texts, { language, readNumber, isCertain: type === "duration" }));
  if (type !== "auto") return { number, date, duration }[type];

  // Each text has one vote, so that many cells of "never" do not outweigh the dates.
  const filled = sampleOf(values.filter((_, index) => texts[index]));
  const sample = [...new Map(filled.map((value) => [value.text, value])).values()];
  const count = (read: Reader) => sample.filter((value) => !Number.isNaN(read(value))).length;
  const fits = (read: Reader) => count(read) * 2 > sample.length;
  const address = byText(addressReader(texts));
  if (fits(address)) return address;
  // Beside "2 km", "500 m" is no duration.
  if (fits(duration) && sample.every((value) => !Number.isNaN(duration(value)) || Number.isNaN(number(value)))) {
    return duration;
  }
  // Dates first: "5 May" would pass for a number with a unit.
  return [date, number].find(fits);
}
