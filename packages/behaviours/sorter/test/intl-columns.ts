// Runs in the page: generates columns in order, and has the sorter's comparer find that order again.
import fc from "fast-check";
import { tidy } from "../../../interfaces/src/rows/visible-text.js";
import { comparer } from "../order.js";

const LANGUAGES =
  `en en-GB en-IN en-CA en-AU en-ZA de de-AT de-CH fr fr-CA fr-CH es es-MX ca pt-BR pt-PT it nl sv da nb fi
  et lv lt pl cs sk sl hr sr bg ro hu el ru uk tr he ar ar-EG ar-SA fa ur hi bn mr ta te ml gu kn th vi id ms fil sw am ja
  zh zh-TW zh-HK ko`.split(/\s+/);
const CURRENCIES =
  "USD EUR GBP JPY CHF SEK DKK PLN CZK HUF RON BGN RUB TRY INR BRL ZAR KWD AED EGP IDR VND XOF PEN".split(" ");
const DAY = 86_400_000;

const oneOf = fc.constantFrom;
const maybe = (...values) => oneOf(undefined, ...values);
const distinct = (min, max) => fc.uniqueArray(fc.noBias(fc.integer({ min, max })), { minLength: 8, maxLength: 12 });
const STYLES = ["short", "medium", "long", "full"];
const NUMERIC_DAY = { year: "numeric", month: "numeric", day: "numeric" };

const dateOptions = fc.oneof(
  fc.record({ dateStyle: oneOf(...STYLES), timeStyle: maybe(...STYLES) }),
  fc.record({ dateStyle: maybe(...STYLES), timeStyle: oneOf("short", "medium"), hourCycle: maybe("h12", "h23") }),
  fc.record({ timeStyle: oneOf(...STYLES) }),
  fc
    .tuple(
      oneOf(
        NUMERIC_DAY,
        { year: "numeric", month: "2-digit", day: "2-digit" },
        { ...NUMERIC_DAY, month: "short" },
        { ...NUMERIC_DAY, month: "long", weekday: "long" },
      ),
      maybe({ hour: "2-digit", minute: "2-digit" }, { hour: "numeric", minute: "numeric", second: "numeric" }),
    )
    .map(([date, time]) => ({ ...date, ...time })),
  oneOf({ year: "numeric", month: "long" }),
);

/** Each gives texts in ascending order. */
const KINDS = {
  dates: (language) =>
    fc
      .tuple(dateOptions, distinct(9000, 22_000), distinct(0, 1439), oneOf("UTC", "Asia/Tokyo", "Asia/Kolkata"))
      .map(([options, days, minutes, timeZone]) => {
        const format = new Intl.DateTimeFormat(language, { ...options, timeZone });
        const midnight = { UTC: 0, "Asia/Tokyo": -540, "Asia/Kolkata": -330 }[timeZone];
        const hasDate = options.dateStyle || options.year;
        // Pairs share a day, so that their times decide.
        const times = minutes.map(
          (minute, at) => (hasDate ? days[at >> 1] : 9000) * DAY + (minute + midnight) * 60_000,
        );
        return ascending(times).map((time) => format.format(time));
      }),
  money: (language) =>
    fc
      .tuple(
        fc.oneof(
          {
            weight: 3,
            arbitrary: fc.record({
              currencyDisplay: oneOf("symbol", "narrowSymbol", "code", "name"),
              currencySign: maybe("accounting"),
            }),
          },
          oneOf({ notation: "compact" }),
        ),
        oneOf(...CURRENCIES),
        distinct(-999, 999),
      )
      .map(([options, currency, digits]) => {
        const format = new Intl.NumberFormat(language, {
          style: "currency",
          currency,
          signDisplay: "negative",
          ...options,
        });
        const amounts = digits.map((each, at) => each * 10.1 ** (at % 9) * 0.01);
        return ascending(amounts).map((amount) => format.format(amount));
      }),
  durations: (language) =>
    // Hebrew has a word for "two hours", and Swahili puts the unit first.
    fc
      .tuple(/^(he|sw)$/.test(language) ? oneOf("digital") : oneOf("short", "digital"), distinct(1, 20_000))
      .map(([style, lengths]) => {
        const format = new Intl.DurationFormat(language, { style });
        return ascending(lengths.map((each, at) => (at % 2 ? each : (each % 600) + 1))).map((all) =>
          format.format({ hours: Math.floor(all / 3600), minutes: Math.floor(all / 60) % 60, seconds: all % 60 }),
        );
      }),
};

function ascending(numbers) {
  return numbers.toSorted((a, b) => a - b);
}

/** The columns that came out in another order. */
export function misordered(kind, { seed, runs }) {
  const columns = oneOf(...LANGUAGES).chain((language) => KINDS[kind](language).map((texts) => ({ language, texts })));
  return fc.sample(fc.noBias(columns), { seed, numRuns: runs }).flatMap(({ language, texts }) => {
    const wanted = [...new Set(texts.map(tidy))];
    const given = wanted.toReversed();
    const compare = comparer(
      given.map((text) => ({ text, isExplicit: false })),
      "auto",
      language,
      1,
    );
    const sorted = [...given.keys()].sort(compare).map((index) => given[index]);
    const at = sorted.findIndex((text, index) => text !== wanted[index]);
    return at < 0 ? [] : `${language}: "${sorted[at]}" came before "${wanted[at]}"`;
  });
}
