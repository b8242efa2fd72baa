// Besides a date, with or without a time, HTML allows a year, a month, a week, a day of any year, a time of any day, a
// duration and a zone's offset.
import { type Moment, parseMoment } from "./parse.js";

/** An offset alone gives none of these, as there is nothing to say of it. */
export interface Datetime {
  readonly moment?: Moment;
  /** A duration. */
  readonly seconds?: number;
  /** The text, where no full date can stand for it in a `datetime` attribute. */
  readonly partial?: string;
}

const SECONDS: Record<string, number> = { w: 604_800, d: 86_400, h: 3600, m: 60, s: 1 };
const ISO_DURATION = /^P(?=T?\d)(\d+W)?(\d+D)?(T(?=\d)(\d+H)?(\d+M)?(\d+(\.\d+)?S)?)?$/;
const SHORT_DURATION = /^(\d+\s*[wdhm]\s*|\d+(\.\d+)?\s*s\s*)+$/i;

/** Gives `undefined` for what it cannot read. */
export function readDatetime(source: string, timeZone: string, now: number): Datetime | undefined {
  const full = parseMoment(source, timeZone);
  if (full) return { moment: full };
  const text = source.trim();
  if (/^(Z|[+-]([01]\d|2[0-3]):?[0-5]\d)$/.test(text)) return {};
  if (ISO_DURATION.test(text) || SHORT_DURATION.test(text)) return { seconds: secondsOf(text), partial: text };
  const moment = spanOf(text) ?? nearestDay(text, now) ?? timeToday(text, timeZone, now);
  return moment && { moment, partial: text };
}

function secondsOf(duration: string): number {
  const terms = [...duration.toLowerCase().matchAll(/([\d.]+)\s*([wdhms])/g)];
  return terms.reduce((sum, [, amount, unit = ""]) => sum + Number(amount) * (SECONDS[unit] ?? 0), 0);
}

/** "2026", "2026-03" or "2026-W10". */
function spanOf(text: string): Moment | undefined {
  const [, yearText, month, week] = /^(\d{4,5})(?:-(0[1-9]|1[0-2])|-W(\d\d))?$/.exec(text) ?? [];
  const year = Number(yearText);
  if (!year) return undefined;
  if (!week) return { time: +dayAt(year, Number(month ?? 1), 1), precision: month ? "month" : "year" };
  // Weeks start on Monday. The first has 4 January, and each belongs to the year of its Thursday.
  const monday = 4 - ((dayAt(year, 1, 4).getDay() + 6) % 7) + (Number(week) - 1) * 7;
  if (dayAt(year, 1, monday + 3).getFullYear() !== year) return undefined;
  return { time: +dayAt(year, 1, monday), precision: "week" };
}

/** "12-25", in the year in which it is nearest. */
function nearestDay(text: string, now: number): Moment | undefined {
  const [, month, day] = /^(?:--)?(\d\d)-(\d\d)$/.exec(text) ?? [];
  // Far enough for 29 February.
  const [nearest] = [-2, -1, 0, 1, 2]
    .map((years) => dayAt(new Date(now).getFullYear() + years, Number(month), Number(day)))
    .filter((date) => date.getMonth() + 1 === Number(month))
    .sort((a, b) => Math.abs(+a - now) - Math.abs(+b - now));
  return nearest && { time: +nearest, precision: "day" };
}

function timeToday(text: string, timeZone: string, now: number): Moment | undefined {
  if (!/^\d\d:\d\d/.test(text)) return undefined;
  const today = new Date(now).toLocaleDateString("en-US", { dateStyle: "medium", timeZone: timeZone || undefined });
  return parseMoment(`${today} ${text}`, timeZone);
}

function dayAt(year: number, month: number, day: number): Date {
  // The constructor takes the year 37 for 1937.
  const date = new Date(2000, 0, 1);
  date.setFullYear(year, month - 1, day);
  return date;
}
