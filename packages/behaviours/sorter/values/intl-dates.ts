import { Calendar } from "./calendar.js";
import { DatePattern, normalise } from "./date-pattern.js";
import { hasDigit } from "./digits.js";
import { sampleOf } from "./sample.js";

type Options = Intl.DateTimeFormatOptions;

const STYLES = ["short", "medium", "long", "full"] as const;
const NAMES = ["short", "long"] as const;
const DAY = { year: "numeric", month: "numeric", day: "numeric" } as const;
const MINUTE = { hour: "numeric", minute: "numeric" } as const;

const onBothClocks = (times: Options[]): Options[] =>
  times.flatMap((time) => [time, { ...time, hourCycle: "h12" }, { ...time, hourCycle: "h23" }]);

/** `Intl` takes styles or fields, and no mix of them. */
const FAMILIES: { dates: Options[]; times: Options[] }[] = [
  {
    dates: STYLES.map((dateStyle) => ({ dateStyle })),
    times: [
      ...onBothClocks([{ timeStyle: "short" }, { timeStyle: "medium" }]),
      { timeStyle: "long" },
      { timeStyle: "full" },
    ],
  },
  {
    dates: [
      DAY,
      { year: "numeric", month: "2-digit", day: "2-digit" },
      ...NAMES.flatMap((month): Options[] => [
        { ...DAY, month },
        { ...DAY, month, weekday: month },
        { year: "numeric", month },
        { month, day: "numeric" },
      ]),
    ],
    times: onBothClocks([MINUTE, { hour: "2-digit", minute: "2-digit" }, { ...MINUTE, second: "numeric" }]),
  },
];

const calendars = new Map<string | undefined, Calendar>();
const patterns = new Map<string, DatePattern>();

/** Gives a function that reads a date of this column if `Intl` prints such dates in this language, or gives `NaN`. */
export function intlDateReader(language: string | undefined, column: string[]): (text: string) => number {
  const sample = sampleOf(column.filter(hasDigit)).map(normalise).filter(isMoreThanNumber);
  const ranked = candidatesFor(sample, language)
    .map((pattern) => ({ pattern, count: sample.filter((text) => !Number.isNaN(pattern.read(text))).length }))
    .filter(({ count }) => count > 0)
    // Where two patterns take a text, the one that suits more of the column is right.
    .sort((a, b) => b.count - a.count || Number(a.pattern.hasZone) - Number(b.pattern.hasZone));

  return (written) => {
    const text = normalise(written);
    for (const { pattern } of isMoreThanNumber(text) ? ranked : []) {
      const time = pattern.read(text);
      if (!Number.isNaN(time)) return time;
    }
    return Number.NaN;
  };
}

/** A Finnish time, "9.30", is in order as a number, and a price of "9.75" is no time. */
function isMoreThanNumber(text: string): boolean {
  return !/^\d+([.,]\d+)?$/.test(text);
}

/** A pattern takes a moment to learn, so a date is tried with times only if the column has that date. */
function candidatesFor(sample: string[], language: string | undefined): DatePattern[] {
  if (sample.length === 0) return [];
  return FAMILIES.flatMap(({ dates, times }) => {
    const isShown = (options: Options) => sample.some((text) => patternOf(language, options).isIn(text));
    const shownDates = dates.filter(isShown);
    const both = shownDates.flatMap((date) => times.map((time) => ({ ...date, ...time })));
    const isRead = (text: string) => shownDates.some((date) => !Number.isNaN(patternOf(language, date).read(text)));
    const all = sample.every(isRead) ? shownDates : [...shownDates, ...times, ...both];
    return all.map((options) => patternOf(language, options));
  });
}

function patternOf(language: string | undefined, options: Options): DatePattern {
  const key = JSON.stringify([language, options]);
  let pattern = patterns.get(key);
  if (!pattern) {
    const calendar = calendars.get(language) ?? new Calendar(language);
    calendars.set(language, calendar);
    pattern = new DatePattern(new Intl.DateTimeFormat(language, { ...options, timeZone: "UTC" }), calendar);
    patterns.set(key, pattern);
  }
  return pattern;
}
