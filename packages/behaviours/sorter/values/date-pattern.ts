import { tidy } from "../../../interfaces/src/rows/index.js";
import type { Calendar } from "./calendar.js";
import { plainDigits } from "./digits.js";

const HOUR = 3_600_000;

// Between them, they have every hour, every weekday, and every month of any calendar.
const EXAMPLES = Array.from({ length: 24 }, (_, index) => Date.UTC(2023, 0, 1 + index * 22, index, 34, 56));

/** Text as patterns see it. */
export function normalise(text: string): string {
  return plainDigits(tidy(text)).toLowerCase();
}

/** Reads what one `Intl.DateTimeFormat` prints. It learns how from examples that it has printed. */
export class DatePattern {
  /** Any words pass for a zone's name, so such a pattern is a last resort. */
  readonly hasZone: boolean;
  readonly #calendar: Calendar;
  readonly #months = new Map<string, number>();
  /** The hours that go with each of "am", "pm", "at night" and so on. */
  readonly #periods = new Map<string, number[]>();
  readonly #weekdays = new Set<string>();
  /** Several, where the words between the fields depend on them. */
  readonly #layouts: { whole: RegExp; inside: RegExp }[];

  constructor(format: Intl.DateTimeFormat, calendar: Calendar) {
    this.#calendar = calendar;
    const examples = EXAMPLES.map((time) => {
      const parts = format.formatToParts(time).map(({ type, value }) => ({ type, value: normalise(value) }));
      for (const part of parts) this.#learn(part, time);
      return parts;
    });
    this.hasZone = examples.flat().some(({ type }) => type === "timeZoneName");
    const sources = new Set(examples.map((parts) => parts.map((part) => this.#sourceOf(part)).join(" ?")));
    this.#layouts = [...sources].map((source) => ({ whole: new RegExp(`^${source}$`), inside: new RegExp(source) }));
  }

  isIn(text: string): boolean {
    return this.#layouts.some(({ inside }) => inside.test(text));
  }

  /** Milliseconds, or `NaN`. A time alone is on the first day of 1970. */
  read(text: string): number {
    const fields = this.#layouts.map(({ whole }) => whole.exec(text)).find(Boolean)?.groups;
    if (!fields) return Number.NaN;
    const { year, month, day = 1 } = fields;
    if (!month) return this.#timeOfDay(fields);
    const date = { year: year ? Number(year) : undefined, month: this.#months.get(month) ?? +month, day: Number(day) };
    return this.#calendar.timeOf(date) + this.#timeOfDay(fields);
  }

  #timeOfDay({ hour = "0", minute = "0", second = "0", dayPeriod = "", zone = "" }: Record<string, string>): number {
    const hours = dayPeriod ? this.#periods.get(dayPeriod)?.find((each) => each % 12 === +hour % 12) : Number(hour);
    if (hours === undefined || hours > 24 || Number(minute) > 59 || Number(second) > 60) return Number.NaN;
    const [, sign, zoneHours = 0, zoneMinutes = 0] = /([+-])(\d\d?)[:.]?(\d\d)?/.exec(zone) ?? [];
    const offset = (Number(zoneHours) * 60 + Number(zoneMinutes)) * (sign === "-" ? -1 : 1);
    return hours * HOUR + (Number(minute) - offset) * 60_000 + Number(second) * 1000;
  }

  #learn({ type, value }: Intl.DateTimeFormatPart, time: number): void {
    if (type === "weekday") this.#weekdays.add(value);
    if (type === "month" && /\D/.test(value)) this.#months.set(value, this.#calendar.dateAt(time).month);
    const hour = new Date(time).getUTCHours();
    if (type === "dayPeriod") this.#periods.set(value, [...(this.#periods.get(value) ?? []), hour]);
  }

  #sourceOf({ type, value }: Intl.DateTimeFormatPart): string {
    if (type === "weekday") return `(?:${anyOf(this.#weekdays)})`;
    if (type === "dayPeriod") return `(?<dayPeriod>${anyOf(this.#periods.keys())})`;
    if (type === "month") return `(?<month>${this.#months.size > 0 ? anyOf(this.#months.keys()) : "\\d\\d?"})`;
    if (type === "year") return `(?<year>\\d{${value.length}})`;
    if (type === "timeZoneName") return "(?<zone>\\D*?[+-][\\d:.]+\\D*?|\\D+?)";
    // A space alone is tidied away, and must still part two numbers.
    if (!value) return "(?!(?<=\\d)\\d)";
    return /^(day|hour|minute|second)$/.test(type) ? `(?<${type}>\\d\\d?)` : anyOf([value]);
  }
}

function anyOf(words: Iterable<string>): string {
  return [...words].map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join("|");
}
