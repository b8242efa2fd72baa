import { tidy } from "../../../interfaces/src/rows/index.js";
import { plainDigits } from "./digits.js";

interface Search {
  /** Knows the signs and codes that need no look-up. */
  isCurrency(text: string): boolean;
  /** Whether to go through the signs and names of all currencies, which takes some tens of milliseconds. */
  readonly searchesAll: boolean;
}

// One for each plural form.
const AMOUNTS = [0, 1, 1.5, 2, 3, 4, 5, 11, 21, 100];

const COMPACT_STYLES: Intl.NumberFormatOptions[] = [
  { compactDisplay: "long" },
  {},
  { style: "currency", currency: "EUR" },
];

const byLanguage = new Map<string | undefined, MoneyWords>();

export function moneyWords(language: string | undefined): MoneyWords {
  const words = byLanguage.get(language) ?? new MoneyWords(language);
  byLanguage.set(language, words);
  return words;
}

/** The words that `Intl` puts around an amount in one language: "zł", "US dollars", "Mio.", "万". */
class MoneyWords {
  readonly #language: string | undefined;
  readonly #currencies = new Map<string, Set<string>>();
  #scales: [word: string, scale: number][] | undefined;

  constructor(language: string | undefined) {
    this.#language = language;
  }

  /** What the words multiply their amount by, if they are a currency, a word such as "million", or both. */
  scaleOf(before: string, after: string, { isCurrency, searchesAll }: Search): number | undefined {
    const words = lettersOf(before + after);
    // A letter alone is left to the caller: "500 B" may be bytes, and "12B" a seat.
    if (/^[A-Za-z]?$/.test(words) && !lettersOf(before)) return undefined;
    const scaled = (this.#scales ??= this.#learnScales()).flatMap(([word, scale]) => [
      ...(words.startsWith(word) ? [{ rest: words.slice(word.length), scale }] : []),
      ...(words.endsWith(word) ? [{ rest: words.slice(0, -word.length), scale }] : []),
    ]);
    // "M3" is a road.
    if (scaled[0]?.rest === "" && lettersOf(before)) scaled.length = 0;
    // "M€" and "B R$" are amounts, though their letters run together look like a currency's sign.
    const isTwoWords = `${before} ${after}`.split(" ").filter(lettersOf).length > 1;
    const likely = scaled.filter(({ rest }) => isTwoWords || /^\p{Sc}$/u.test(rest));
    const all = [...likely, { rest: words, scale: 1 }, ...scaled];
    const quick = all.find(({ rest }) => isCurrency(rest));
    if (quick || !searchesAll) return quick?.scale;
    for (const display of ["symbol", "narrowSymbol", "name"] as const) {
      const found = all.find(({ rest }) => this.#isKnown(rest, display));
      if (found) return found.scale;
    }
    return undefined;
  }

  #isKnown(words: string, currencyDisplay: "symbol" | "narrowSymbol" | "name"): boolean {
    let known = this.#currencies.get(currencyDisplay);
    if (!known) {
      known = new Set();
      this.#currencies.set(currencyDisplay, known);
      for (const currency of Intl.supportedValuesOf("currency")) {
        const options = { style: "currency", currency, currencyDisplay, minimumFractionDigits: 0 } as const;
        const format = new Intl.NumberFormat(this.#language, options);
        for (const amount of currencyDisplay === "name" ? AMOUNTS : [1]) known.add(lettersOf(format.format(amount)));
      }
    }
    return known.has(words);
  }

  #learnScales(): [string, number][] {
    const scales = new Map<string, number>();
    for (const options of COMPACT_STYLES) {
      const format = new Intl.NumberFormat(this.#language, { notation: "compact", ...options });
      for (let power = 14; power >= 3; power--) {
        for (const amount of [1, 1.5, 2, 3, 5].map((digits) => digits * 10 ** power)) {
          const parts = format.formatToParts(amount).filter(({ type }) => type !== "currency");
          const text = plainDigits(parts.map(({ value }) => value).join(""));
          const shown = Number(/\d[\d.]*/.exec(text.replace(",", "."))?.[0]);
          const word = lettersOf(text);
          if (word && shown) scales.set(word, 10 ** Math.round(Math.log10(amount / shown)));
        }
      }
    }
    return [...scales].sort(([a], [b]) => b.length - a.length);
  }
}

function lettersOf(text: string): string {
  return plainDigits(tidy(text)).replace(/[^\p{L}\p{M}\p{Sc}]/gu, "");
}
