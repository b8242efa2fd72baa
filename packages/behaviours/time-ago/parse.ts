export interface Moment {
  /** For a day or a longer span, its start for the reader. */
  readonly time: number;
  readonly precision: "time" | "day" | "week" | "month" | "year";
}

const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");

const DATES = [
  // ISO 8601, SQL, Ruby's and Python's to-text.
  /^(?<year>\d{4,5})[-/](?<month>\d\d?)[-/](?<day>\d\d?)/,
  // RFC 2822, HTTP, cookies, Rails's inspect.
  /^(?:[a-z]+,? )?(?<day>\d\d?)[ -](?<month>[a-z]{3,9})[ -](?<year>\d{4})/i,
  // Django's templates, Rails's long form.
  /^(?:[a-z]+, )?(?<month>[a-z]{3,9})\.? (?<day>\d\d?),? (?<year>\d{4})/i,
];
const TIME = /^(?:T|,? )(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)?(?: ?([ap])\.?m\b\.?)? ?(.*)$/i;
// A name before an offset, as in "CET +01:00", adds nothing.
const OFFSET = /^(?:[a-z]+ ?)?([+-])([01]\d|2[0-3])(?::?([0-5]\d))?$/i;

/**
 * Reads a date the same way in every browser, which `Date.parse` does not: it takes "Order 12" for one.
 * `timeZone` is for text that names none; empty means the reader's. Gives `undefined` for what is no date.
 */
export function parseMoment(source: string, timeZone: string): Moment | undefined {
  // Java and Temporal write "+01:00[Europe/Paris]", in which the offset says all.
  const text = source
    .trim()
    .replace(/\s+/g, " ")
    .replace(/(?<=Z|[+-]\d\d:\d\d)(\[[^\]]+\])+$/i, "");
  if (/^\d{9,10}(\.\d+)?$/.test(text)) return { time: Number(text) * 1000, precision: "time" };
  if (/^\d{12,13}$/.test(text)) return { time: Number(text), precision: "time" };

  const date = DATES.map((form) => form.exec(text)).find(Boolean);
  if (!date?.groups) return undefined;
  const { month: monthText = "" } = date.groups;
  const [year, day] = [Number(date.groups.year), Number(date.groups.day)];
  const month = Number(monthText) ? Number(monthText) - 1 : MONTHS.indexOf(monthText.slice(0, 3).toLowerCase());
  // Date would make March of 30 February, and 1901 of the year 0001, which stands for "never".
  const check = new Date(Date.UTC(year, month, day));
  if (check.getUTCFullYear() !== year || check.getUTCMonth() !== month) return undefined;

  const rest = text
    .slice(date[0].length)
    .replace(/noon$/i, "12:00")
    .replace(/midnight$/i, "0:00");
  if (!rest) return { time: new Date(year, month, day).getTime(), precision: "day" };
  const [, hours, minutes, seconds = 0, fraction = 0, half, zone = ""] = TIME.exec(rest) ?? [];
  if (!(minutes || half) || Number(hours) > (half ? 12 : 23) || Number(minutes) > 59 || Number(seconds) > 60) {
    return undefined;
  }
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hours);
  const fields = [
    year,
    month,
    day,
    hour,
    Number(minutes ?? 0),
    Number(seconds),
    Number(`0.${fraction}`) * 1000,
  ] as const;
  const time = zone || timeZone ? inZone(Date.UTC(...fields), zone, timeZone) : new Date(...fields).getTime();
  return time === undefined ? undefined : { time, precision: "time" };
}

/** The moment at which a zone's clocks show what UTC's show at `clock`. */
function inZone(clock: number, zone: string, fallback: string): number | undefined {
  const offset = offsetOf(zone);
  if (offset !== undefined) return clock - offset;
  // An abbreviation is not enough: CST is Chicago's, Havana's and Shanghai's.
  if (zone && !/^\w+\/[\w/+-]+$/.test(zone)) return undefined;
  const format = new Intl.DateTimeFormat("en", { timeZone: zone || fallback, timeZoneName: "longOffset" });
  const offsetAt = (time: number) => offsetOf(/GMT(.\d\d:\d\d)?/.exec(format.format(time))?.[0] ?? "") ?? 0;
  // Twice, as the first guess may fall on the other side of a change of clocks.
  return clock - offsetAt(clock - offsetAt(clock));
}

function offsetOf(zone: string): number | undefined {
  if (/^(Z|UTC?|GMT)$/i.test(zone)) return 0;
  const [, sign, hours, minutes = 0] = OFFSET.exec(zone) ?? [];
  return sign ? (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60_000 : undefined;
}
