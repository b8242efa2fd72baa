import type { Moment } from "./parse.js";

const MINUTE = 60_000;
export const DAY = 24 * 60 * MINUTE;

const FULL_FIELDS: Record<Moment["precision"], Intl.DateTimeFormatOptions> = {
  time: { dateStyle: "long", timeStyle: "short" },
  day: { dateStyle: "long" },
  week: { dateStyle: "long" },
  month: { year: "numeric", month: "long" },
  year: { year: "numeric" },
};

const relativeFormats = new Map<string, Intl.RelativeTimeFormat>();
const fullFormats = new Map<string, Intl.DateTimeFormat>();

/** "3 minutes ago". */
export function relativeWords(
  moment: Moment,
  now: number,
  language: string | undefined,
  style: Intl.RelativeTimeFormatStyle,
): string {
  const [amount, unit] = distance(moment, now);
  // "Last month" would be wrong for 50 days ago, while "yesterday" is counted by the calendar.
  const numeric = unit === "second" || unit === "day" || unit === moment.precision ? "auto" : "always";
  const create = () => new Intl.RelativeTimeFormat(language, { style, numeric });
  return cached(relativeFormats, `${language} ${style} ${numeric}`, create).format(amount, unit);
}

/** "December 20, 2026 at 6:01 AM". */
export function fullWords({ time, precision }: Moment, language: string | undefined): string {
  const create = () => new Intl.DateTimeFormat(language, FULL_FIELDS[precision]);
  const format = cached(fullFormats, `${language} ${precision}`, create);
  // Sunday noon, whatever the clocks did that week.
  return precision === "week" ? format.formatRange(time, time + 6.5 * DAY) : format.format(time);
}

/** "4 hours, 18 minutes". */
export function durationWords(
  seconds: number,
  language: string | undefined,
  style: Intl.RelativeTimeFormatStyle,
): string {
  const amounts = {
    day: Math.floor(seconds / 86_400),
    hour: Math.floor(seconds / 3600) % 24,
    minute: Math.floor(seconds / 60) % 60,
    second: seconds % 60,
  };
  const words = Object.entries(amounts)
    .filter(([unit, amount]) => amount > 0 || (seconds === 0 && unit === "second"))
    .map(([unit, amount]) => amount.toLocaleString(language, { style: "unit", unit, unitDisplay: style }));
  return new Intl.ListFormat(language, { type: "unit", style }).format(words);
}

/** For a `datetime` attribute. */
export function isoText({ time, precision }: Moment): string {
  return precision === "day" ? new Date(dayOf(time) * DAY).toISOString().slice(0, 10) : new Date(time).toISOString();
}

function distance({ time, precision }: Moment, now: number): [number, Intl.RelativeTimeFormatUnit] {
  const days = dayOf(time) - dayOf(now);
  const [then, today] = [new Date(time), new Date(now)];
  const years = then.getFullYear() - today.getFullYear();
  const calendarMonths = years * 12 + then.getMonth() - today.getMonth();
  if (precision === "year") return [years, "year"];
  if (precision === "month") {
    return Math.abs(calendarMonths) < 12 ? [calendarMonths, "month"] : [Math.trunc(calendarMonths / 12), "year"];
  }
  if (precision === "week" && Math.abs(days) < 35) return [Math.ceil(days / 7), "week"];
  if (precision === "time") {
    if (Math.abs(time - now) < MINUTE) return [0, "second"];
    // A date that the server set three hours ahead is a moment less than that by now.
    const whole = time > now ? Math.round : Math.trunc;
    const minutes = whole((time - now) / MINUTE);
    if (Math.abs(minutes) < 60) return [minutes, "minute"];
    const hours = whole(minutes / 60);
    if (Math.abs(hours) < 24 || days === 0) return [hours, "hour"];
  }
  if (Math.abs(days) < 7) return [days, "day"];
  const months = monthsBetween(new Date(Math.min(time, now)), new Date(Math.max(time, now))) * Math.sign(days);
  if (months === 0) return [Math.trunc(days / 7), "week"];
  return Math.abs(months) < 12 ? [months, "month"] : [Math.trunc(months / 12), "year"];
}

/** The reader's calendar day, as a number. */
function dayOf(time: number): number {
  const date = new Date(time);
  return Date.UTC(date.getFullYear(), date.getMonth(), date.getDate()) / DAY;
}

function monthsBetween(from: Date, to: Date): number {
  const begun = (to.getFullYear() - from.getFullYear()) * 12 + to.getMonth() - from.getMonth();
  return to.getDate() < from.getDate() ? begun - 1 : begun;
}

// Making a format costs far more than using it.
function cached<Format>(cache: Map<string, Format>, key: string, create: () => Format): Format {
  if (!cache.has(key)) cache.set(key, create());
  return cache.get(key) as Format;
}
