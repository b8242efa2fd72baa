import { hasDigit, plainDigits } from "./digits.js";
import { intlDateReader } from "./intl-dates.js";

const TIME = /t?(\d{1,4}):(\d\d)(?::(\d\d(?:\.\d+)?))?(?: ?(?:z\b|(?:utc|gmt)?([+-]\d\d):?(\d\d)?$))?/;
const NAMED_ZONE =
  /(?<=[ap]m|:\d\d) (?:(?:utc|gmt)([+-]\d\d?)(?::(\d\d))?|(?![ap]m)(?:[a-z .&-]+ time|[a-z]{2,4}t|utc))$/;
const BARE_HOUR = /(\d\d?) ?(?=[ap]\.? ?m\b)/;
const AFTERNOON = /(?<!\p{L})(p\.? ?m\.?|م)(?!\p{L})|午後|下午|오후/u;
const MORNING = /(?<!\p{L})(a\.? ?m\.?|ص)(?!\p{L})|午前|上午|오전/u;
const MONTHS = "january february march april may june july august september october november december".split(" ");
const WEEKDAYS = "monday tuesday wednesday thursday friday saturday sunday".split(" ");
const MONTH_FIRST = /^([a-z]+)\.? (\d\d?),? (\d{4})$/;
const DAY_FIRST = /^(\d\d?)\.? ([a-z]+)\.? (\d{4})$/;
const ALL_NUMERIC = /^(\d{1,4})([./-]) ?(\d\d?)\2 ?(\d{1,4})\.?$/;

/**
 * Gives a function that reads a date or a time as people of this language write it, or gives `NaN`.
 * `column` is all that it will be given: one 31/01/2024 there shows how to read 01/02/2024.
 */
export function dateReader(language: string | undefined, column: string[]): (text: string) => number {
  let order: string | undefined;
  let names: Map<string, number> | undefined;
  let readIntl: ((text: string) => number) | undefined;

  function fromIntl(text: string): number {
    // The rules here cover American English, and a page's first date format costs more than thousands of dates.
    if (/^en(-US)?$/i.test(language ?? "")) return Number.NaN;
    if (!readIntl) {
      const shown = orderShownBy(column);
      readIntl = shown && shown !== orderOf(language) ? () => Number.NaN : intlDateReader(language, column);
    }
    return readIntl(text);
  }

  function fromNumbers([whole = "", first = "", separator, second = "", third = ""]: string[]): number {
    if (first.length > 2) return day(first, second, third);
    if (third.length % 2 && !/ /.test(whole)) return Number.NaN;
    order ??= orderShownBy(column) ?? orderOf(language);
    // Where dates have no points, 1.2.10 is a version.
    if (order === "mdy" && separator === "." && third.length === 2 && second.length === 1) return Number.NaN;
    if (order === "ymd" && third.length <= 2) return day(first, second, third);
    return order === "mdy" && separator !== "." ? day(third, first, second) : day(third, second, first);
  }

  function fromWords(text: string): number {
    const numbers = text.match(/\d+/g) ?? [];
    const [first = "", second = "", third = "1"] = numbers;
    if (/^\d{4}([/-]\d\d?$| ?[年년])/.test(text)) return day(first, second, third);
    if (/^\d\d?\/\d{4}$/.test(text)) return day(second, first, "1");
    if (!first || numbers.length > 2) return Number.NaN;

    let month = 0;
    for (const word of text.match(/[\p{L}\p{M}]+/gu) ?? []) {
      names ??= namesOf(language);
      // Hebrew joins "in" to the month.
      const known = names.get(word) ?? names.get(word.replace(/^ב/, ""));
      // Short words are let through: "de", "at", "th", "Uhr".
      if (known === undefined && word.length > 3) return Number.NaN;
      // The last one wins, as a Spanish "mar" may be a Tuesday before it is March.
      month = known || month;
    }
    if (first.length === 4) return day(first, month, second || "1");
    return day(second || "2000", month, first);
  }

  /** "Mar 5, 2026" and "5 March 2026" are most dates in words, and need few of the steps that the others do. */
  function fromUsualWords(text: string): number | undefined {
    const monthFirst = MONTH_FIRST.exec(text);
    const match = monthFirst ?? DAY_FIRST.exec(text);
    if (!match) return undefined;
    const { 1: first = "", 2: second = "", 3: year = "" } = match;
    const month = (names ??= namesOf(language)).get(monthFirst ? first : second);
    return month ? day(year, month, monthFirst ? second : first) : undefined;
  }

  return (written) => {
    const usual = fromUsualWords(written.toLowerCase());
    if (usual !== undefined) return usual;
    if (!hasDigit(written)) return Number.NaN;
    const printed = fromIntl(written);
    if (!Number.isNaN(printed)) return printed;
    const [text, time] = splitTime(plainDigits(written).toLowerCase());
    if (!text) return time;
    const numeric = ALL_NUMERIC.exec(text);
    return (numeric ? fromNumbers(numeric) : fromWords(text)) + time;
  };
}

/** The text without its time of day, and that time in milliseconds. */
function splitTime(written: string): [string, number] {
  if (!/:|m\b|noon|midnight/.test(written)) return [written, 0];
  // Django writes "noon" and "3 p.m.".
  const [, namedHours = "0", namedMinutes = 0] = NAMED_ZONE.exec(written) ?? [];
  const text = written.replace(NAMED_ZONE, "").replace("noon", "12:00").replace("midnight", "0:00");
  const [match, hours, minutes = 0, seconds = 0, zoneHours = namedHours, zoneMinutes = namedMinutes] =
    TIME.exec(text) ?? BARE_HOUR.exec(text) ?? [];
  if (!match) return [written, 0];

  let hour = Number(hours);
  if (AFTERNOON.test(text)) hour = (hour % 12) + 12;
  else if (MORNING.test(text)) hour %= 12;
  const zone = Number(zoneHours) * 60 + Number(zoneMinutes) * (zoneHours.startsWith("-") ? -1 : 1);
  const rest = text.replace(match, " ").replace(AFTERNOON, "").replace(MORNING, "");
  // Words between a numeric date and its time, and a zone's name after it, say nothing about order.
  const date = /^\d+([./-]) ?\d+\1 ?\d+/.exec(rest)?.[0] ?? rest.trim();
  return [date, ((hour * 60 + Number(minutes) - zone) * 60 + Number(seconds)) * 1000];
}

function day(yearText: string, monthText: string | number, dayText: string): number {
  const year = Number(yearText);
  const month = Number(monthText);
  const date = Number(dayText);
  if (!(month >= 1 && month <= 12 && date >= 1 && date <= 31)) return Number.NaN;
  return Date.UTC(year < 100 ? year + (year < 69 ? 2000 : 1900) : year, month - 1, date);
}

function orderShownBy(column: string[]): string | undefined {
  for (const text of column) {
    const [, first, second] = /^(\d\d?)[/-](\d\d?)[/-]\d{4}/.exec(text) ?? [];
    if (Number(first) > 12) return "dmy";
    if (Number(second) > 12) return "mdy";
  }
  return undefined;
}

function orderOf(language: string | undefined): string {
  const parts = new Intl.DateTimeFormat(language).formatToParts(0);
  return parts.map(({ type }) => (/^(day|month|year)$/.test(type) ? type[0] : "")).join("");
}

/** Month names, with their numbers, and weekdays, with 0. English ones count everywhere, as servers print them. */
function namesOf(language: string | undefined): Map<string, number> {
  const names = new Map([["sept", 9]]);
  for (const [index, name] of MONTHS.entries()) names.set(name, index + 1).set(name.slice(0, 3), index + 1);
  for (const name of WEEKDAYS) names.set(name, 0);
  // The first date format costs more than reading thousands of dates.
  if (/^en\b/.test(language ?? "")) return names;

  const add = (name: string, month: number) => {
    const word = name
      .toLowerCase()
      .match(/[\p{L}\p{M}]+/gu)
      ?.at(-1);
    if (word && (month || !names.has(word))) names.set(word, month);
  };
  for (const style of ["long", "short"] as const) {
    const common = { month: style, calendar: "gregory", timeZone: "UTC" };
    // Slavic and Baltic languages have another form beside a day's number.
    for (const options of [common, { ...common, day: "numeric", weekday: style } as const]) {
      const format = new Intl.DateTimeFormat(language, options);
      for (let month = 1; month <= 12; month++) {
        // The first days of these months fall on all seven weekdays.
        for (const { type, value } of format.formatToParts(Date.UTC(2023, month - 1))) {
          if (type === "month") add(value, month);
          else if (type === "weekday") for (const word of value.split("-")) add(word, 0);
        }
      }
    }
  }
  return names;
}
