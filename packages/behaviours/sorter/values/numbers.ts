import { plainDigits } from "./digits.js";
import { moneyWords } from "./money-words.js";

const AMOUNT = /^([^\d]*?)((?:(?<![\p{L}\p{M}])[.,])?\d(?:[\d.,]|[ '’،⹁](?=\d{2,3}(?!\d)))*)(e[+-]?\d+)?(\D*)$/iu;
const CURRENCY_SIGN = /^([A-Z]{0,2}\p{Sc}|kr\.?|Rp\.?|Rs\.?|RM|Fr\.|R|zł|%)?$/u;
const SCALES: Record<string, number> = { k: 1e3, K: 1e3, M: 1e6, bn: 1e9 };

/** Gives a function that reads an amount in this column as people of this language write it, or gives `NaN`. */
export function numberReader(language: string | undefined, column: string[] = []): (text: string) => number {
  let mayBeMoney: boolean | undefined;
  let decimalMarks: string | undefined;
  let currencies: string[] | undefined;
  const isDecimalMark = (mark: string) => (decimalMarks ??= decimalMarksOf(language)).includes(mark);
  const isCurrency = (text: string) =>
    CURRENCY_SIGN.test(text) ||
    (/^[A-Z]{3}$/.test(text) && (currencies ??= Intl.supportedValuesOf("currency")).includes(text));

  /** What the signs, the currency and the unit multiply the digits by. */
  function factorOf(before: string, after: string, endsInMark: boolean): number {
    // In "12,- €" the dash stands for no cents.
    const hasTrailingMinus = /^ ?-|-$/.test(after) && !endsInMark;
    const hasMinus = /^\W*-|- ?$/.test(before) || hasTrailingMinus;
    const sign = hasMinus || (/^\(|\($/.test(before) && after.includes(")")) ? -1 : 1;
    return sign * scaleOfWords(before, after);
  }

  function scaleOfWords(before: string, after: string): number {
    const unit = after.replace(/^[ ).-]+|[ )-]+$/g, "");
    const hasPlainStart = isCurrency(before.replace(/[ (+~≈<>≤≥#-]/g, ""));
    if (hasPlainStart && (/^[\p{Sc}%]?$/u.test(unit) || scaleOf(unit) !== 1)) return scaleOf(unit);
    // "12A" is a seat or a house, and "12 Oak Road" an address.
    const isPlain = hasPlainStart && !/^[A-F]$/i.test(after) && !unit.includes(" ");
    // Without a fraction, a group or a sign, "Item 9" is in order as text, and the words are not worth learning.
    mayBeMoney ??= column.some((text) => /\d[^\d:/-]\d|^[-(]|[^A-Za-z\d]-\d/.test(plainDigits(text)));
    const scale = moneyWords(language).scaleOf(before, after, { isCurrency, searchesAll: mayBeMoney && !isPlain });
    return scale ?? (isPlain ? 1 : Number.NaN);
  }

  // A column has few ways to dress its digits.
  const factors = new Map<string, number>();
  return (text) => {
    const match = AMOUNT.exec(plainDigits(text));
    if (!match) return Number.NaN;
    const { 1: before = "", 2: digits = "", 3: exponent = "", 4: after = "" } = match;
    const endsInMark = digits.endsWith(",") || digits.endsWith(".");
    const key = `${before}${Number(endsInMark)}${after}`;
    if (!factors.has(key)) factors.set(key, factorOf(before, after, endsInMark));
    return Number(withoutGrouping(digits, isDecimalMark) + exponent) * (factors.get(key) as number);
  };
}

/** Swiss French has one for money and another for all else. */
function decimalMarksOf(language: string | undefined): string {
  const styles = [{}, { style: "currency", currency: "EUR" }] as const;
  return styles.map((style) => (/\d,\d/.test(plainDigits((1.5).toLocaleString(language, style))) ? "," : ".")).join("");
}

/** The language decides only where the digits do not: "1.200" may be either, "1.5" and "1,200.50" may not. */
function withoutGrouping(digits: string, isDecimalMark: (mark: string) => boolean): string {
  const at = Math.max(digits.lastIndexOf("."), digits.lastIndexOf(","));
  const mark = digits.charAt(at);
  const whole = digits.slice(0, at);
  const fraction = digits.slice(at + 1);
  const couldGroup = fraction.length === 3 && /^[1-9]\d{0,2}$/.test(whole);
  if (!mark || whole.includes(mark) || (couldGroup && !isDecimalMark(mark))) return ungroup(digits);
  return `${ungroup(whole)}.${fraction}`;
}

/** Groups have three digits, or two in India; anything else, such as a version or a phone number, is no number. */
function ungroup(whole: string): string {
  return /^(\d*|\d{1,3}(\D\d{2,3})*\D\d{3})$/.test(whole) ? whole.replace(/\D/g, "") : "NaN";
}

function scaleOf(unit: string): number {
  const [, prefix, binary] = /^([KMGT])(i?)[Bo]$/i.exec(unit) ?? [];
  if (prefix) return (binary ? 1024 : 1000) ** ("KMGT".indexOf(prefix.toUpperCase()) + 1);
  return Object.hasOwn(SCALES, unit) ? (SCALES[unit] as number) : 1;
}
