const AMOUNT = /^([^\d]*?)([.,]?\d(?:[\d.,]|[ '’](?=\d{2,3}(?!\d)))*)(e[+-]?\d+)?(\D*)$/i;
const CURRENCY_SIGN = /^([A-Z]{0,2}\p{Sc}|kr\.?|Rp\.?|Rs\.?|RM|Fr\.|R|zł|%)?$/u;
const SCALES: Record<string, number> = { k: 1e3, K: 1e3, M: 1e6, bn: 1e9 };

/** Digits of any script as 0 to 9, and one spelling for minus and for the Arabic separators. */
export function plainDigits(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text
    .replace(/[！-～]/g, (wide) => wide.normalize("NFKC"))
    .replace(/[\u0660-\u0669\u06f0-\u06f9\u0966-\u1049]/g, (character) => {
      if (!/\p{Nd}/u.test(character)) return character;
      const code = character.charCodeAt(0);
      // The scripts of India have their zero at a code that ends in 6; the others at one that ends in 0.
      return String((code >= 0x966 && code <= 0xdef ? code - 6 : code) & 15);
    })
    .replace(/[−‐-—]/g, "-")
    .replaceAll("٫", ".")
    .replaceAll("٬", "'");
}

/** Gives a function that reads an amount as people of this language write it, or gives `NaN`. */
export function numberReader(language: string | undefined): (text: string) => number {
  let decimalMark: string | undefined;
  let currencies: string[] | undefined;
  const isDecimalMark = (mark: string) =>
    mark === (decimalMark ??= (1.5).toLocaleString(language).includes(",") ? "," : ".");
  const isCurrency = (text: string) =>
    CURRENCY_SIGN.test(text) ||
    (/^[A-Z]{3}$/.test(text) && (currencies ??= Intl.supportedValuesOf("currency")).includes(text));

  /** What the signs and the unit multiply the digits by. */
  function factorOf(before: string, after: string, endsInMark: boolean): number {
    // "12A" is a seat or a house, and "12 Oak Road" an address.
    const unit = after.replace(/^[ ).-]+|[ )-]+$/g, "");
    if (/^[A-F]$/i.test(after) || unit.includes(" ")) return Number.NaN;
    if (!isCurrency(before.replace(/[ (+~≈<>≤≥#-]/g, ""))) return Number.NaN;
    // In "12,- €" the dash stands for no cents.
    const hasTrailingMinus = /^ ?-|-$/.test(after) && !endsInMark;
    const isNegative = before.includes("-") || hasTrailingMinus || (before.includes("(") && after.includes(")"));
    return scaleOf(unit) * (isNegative ? -1 : 1);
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
