import { plainDigits } from "./digits.js";
import { sampleOf } from "./sample.js";

const DAY = 86_400;

/** By `Intl`'s name for each unit: its seconds, and its other spellings. */
const UNITS: Record<string, [seconds: number, spellings: string]> = {
  nanosecond: [1e-9, "ns"],
  microsecond: [1e-6, "us µs μs"],
  millisecond: [1e-3, "ms"],
  second: [1, "s sec secs"],
  minute: [60, "m min mins"],
  hour: [3600, "h hr hrs"],
  day: [DAY, "d"],
  week: [7 * DAY, "w wk wks"],
  month: [30.44 * DAY, "mo mos mth mths"],
  year: [365.25 * DAY, "y yr yrs"],
};
const ENGLISH = new Map(
  Object.entries(UNITS).flatMap(([unit, [seconds, spellings]]) =>
    [unit, `${unit}s`, ...spellings.split(" ")].map((word) => [word, seconds] as const),
  ),
);

const CLOCK = /(?:^|,? )(\d+):([0-5]\d)(?::([0-5]\d))?([.,]\d+)?$/;
const TERM = /(\d+(?:[.,]\d+)*) ?(\p{L}[^\d/\p{Sc}]*)/uy;
const WORDS = /[\p{L}\p{M}]+/gu;
const ISO = /^P(?=T?\d)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)W)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?)?$/;
const ISO_UNITS = ["year", "month", "week", "day", "hour", "minute", "second"];

interface DurationSettings {
  readonly language: string | undefined;
  readonly readNumber: (text: string) => number;
  /** The column is known to hold durations, so `05:20` is no time of day. */
  readonly isCertain: boolean;
}

/** Gives a function that reads a length of time in this column, in seconds, or gives `NaN`. */
export function durationReader(column: string[], settings: DurationSettings): (text: string) => number {
  const { language, readNumber } = settings;
  const sample = sampleOf(column).map(plainDigits);
  let units: Map<string, number> | undefined;
  let takesClocks: boolean | undefined;

  /** Short words beside it are let through: "and", "und", "ago". */
  function unitIn(text: string): number {
    const known = (units ??= unitsFor(sample, language));
    const words = (text.match(WORDS) ?? []).map(unitKey);
    const at = words.findIndex((word) => known.has(word));
    const isAlone = words.every((word, index) => index === at || word.length <= (index < at ? 2 : 3));
    return isAlone ? (known.get(words[at] ?? "") ?? Number.NaN) : Number.NaN;
  }

  /** "2h 5m". */
  function fromTerms(text: string): number {
    let seconds = 0;
    for (let at = 0; at < text.length; ) {
      TERM.lastIndex = at;
      const [term, amount = "", after = ""] = TERM.exec(text) ?? [];
      // "2024年" starts a date, and "2 h 30 min p.m." is a time of day.
      if (!term || /^\d{4}[年년]| [ap]\.?m\b/.test(term)) return Number.NaN;
      seconds += readNumber(amount) * unitIn(after);
      at += term.length;
    }
    return seconds;
  }

  function fromUnsigned(text: string): number {
    const iso = ISO.exec(text);
    if (iso) return ISO_UNITS.reduce((sum, unit, at) => sum + Number(iso[at + 1] ?? 0) * (ENGLISH.get(unit) ?? 0), 0);
    const clock = CLOCK.exec(text);
    if (!clock) return text ? fromTerms(text) : Number.NaN;

    takesClocks ??= settings.isCertain || showsClocksAreDurations(sample, fromTerms);
    if (!takesClocks) return Number.NaN;
    const fields = clock.slice(1, 4).filter(Boolean);
    const seconds = fields.reduce((sum, field) => sum * 60 + Number(field), 0);
    // Python writes "1 day, 2:03:04".
    return fromTerms(text.slice(0, clock.index)) + seconds + Number(`0.${clock[4]?.slice(1) ?? 0}`);
  }

  return (written) => {
    // Rails writes "about 2 hours".
    const text = plainDigits(written).replace(/^(about|over|almost|[~≈+]) ?/, "");
    if (text === "0") return 0;
    return text.startsWith("-") ? -fromUnsigned(text.slice(1)) : fromUnsigned(text);
  };
}

/** Times of day have no units or signs beside them, and seldom seconds in some rows alone. */
function showsClocksAreDurations(sample: string[], fromTerms: (text: string) => number): boolean {
  if (sample.some((text) => fromTerms(text.replace(CLOCK, "")) > 0 || /^-\d+:/.test(text))) return true;
  const clocks = sample.filter((text) => CLOCK.exec(text)?.index === 0);
  const isMixed = new Set(clocks.map((text) => text.split(":").length)).size > 1;
  return clocks.some((text) => /^\d+:\d\d[.,]/.test(text) || (isMixed && !/^([01]\d|2[0-3]):/.test(text)));
}

/** English units count everywhere, as servers print them. The language's win where the column has others. */
function unitsFor(sample: string[], language: string | undefined): Map<string, number> {
  const words = sample.flatMap((text) => text.match(/(?<=\d ?)[\p{L}\p{M}]+/gu) ?? []);
  if (/^en\b/.test(language ?? "") || words.every((word) => ENGLISH.has(word))) return ENGLISH;

  const units = new Map(ENGLISH);
  for (const [unit, [seconds]] of Object.entries(UNITS).slice(2)) {
    for (const unitDisplay of ["narrow", "short", "long"] as const) {
      const format = new Intl.NumberFormat(language, { style: "unit", unit, unitDisplay });
      // One for each plural form.
      for (const amount of [0, 1, 1.5, 2, 3, 4, 5, 11, 100]) {
        const word =
          format
            .format(amount)
            .match(WORDS)
            ?.sort((a, b) => b.length - a.length)[0] ?? "";
        // Where a minute and a month are both "m", it stays a minute.
        if (word !== "m") units.set(unitKey(word), seconds);
      }
    }
  }
  return units;
}

/** Capitals alone stay as they are: "3M" is three million, and "3 SEK" money. */
function unitKey(word: string): string {
  return word === word.toUpperCase() ? word : word.toLowerCase();
}
