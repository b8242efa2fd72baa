const DAY = 86_400_000;

export interface CalendarDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** The calendar in which a language writes its dates: for Thai and Persian, not the Gregorian. */
export class Calendar {
  readonly #numeric: Intl.DateTimeFormat;
  readonly #monthStarts = new Map<string, number>();
  /** Two digits stand for one of the hundred years from this one. */
  readonly #firstYear: number;

  constructor(language: string | undefined) {
    const { calendar } = new Intl.DateTimeFormat(language).resolvedOptions();
    this.#numeric = new Intl.DateTimeFormat("en", { calendar, timeZone: "UTC" });
    this.#firstYear = this.dateAt(Date.UTC(1969, 6)).year;
  }

  dateAt(time: number): CalendarDate {
    const parts = this.#numeric.formatToParts(time);
    const field = (name: string) => Number(parts.find(({ type }) => type === name)?.value);
    return { year: field("year"), month: field("month"), day: field("day") };
  }

  /** The day's start in UTC, or `NaN`. A date with no year is in a leap year. */
  timeOf({ year = this.#firstYear + 31, month = 0, day = 1 }: Partial<CalendarDate>): number {
    if (!(month >= 1 && month <= 12 && day >= 1 && day <= 31)) return Number.NaN;
    if (year < 100) year = this.#firstYear + ((year + 100 - (this.#firstYear % 100)) % 100);
    // A server may print Gregorian years in any language.
    const isGregorian = this.#firstYear === 1969 || (year >= 1900 && year <= 2100);
    if (isGregorian) return Date.UTC(year, month - 1, day);
    return this.#startOf(year, month) + (day - 1) * DAY;
  }

  /** `Intl` converts only the other way, so this closes in on it. */
  #startOf(year: number, month: number): number {
    const key = `${year} ${month}`;
    let time = this.#monthStarts.get(key);
    if (time !== undefined) return time;
    time = 0;
    for (let step = 0; step < 6; step++) {
      const found = this.dateAt(time);
      const months = (year - found.year) * 12 + month - found.month;
      // It aims at the middle of the month until it is in that month.
      time += (months === 0 ? 1 - found.day : Math.round(months * 30.44) + 15 - found.day) * DAY;
      if (months === 0) break;
    }
    this.#monthStarts.set(key, time);
    return time;
  }
}
