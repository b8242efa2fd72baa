import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { tidy } from "../../../interfaces/src/rows/visible-text.js";
import { comparer } from "../order.js";
import { dateReader } from "../values/dates.js";
import { numberReader } from "../values/numbers.js";

function sorted(texts, language = "en", sign = 1, type = "auto") {
  const compare = comparer(
    texts.map((text) => ({ text: tidy(text), isExplicit: false })),
    type,
    language,
    sign,
  );
  return [...texts.keys()].sort(compare).map((index) => texts[index]);
}

const LANGUAGES = "en en-GB en-IN de de-CH fr es pt-BR nl sv pl ru cs fi tr ja zh ko he ar-EG hi bn".split(" ");

describe("numbers", () => {
  test.each([
    ["en", "1,200", 1200],
    ["de", "1,200", 1.2],
    ["de", "1.200", 1200],
    ["en", "1.200", 1.2],
    ["de", "1.200,50 €", 1200.5],
    ["de", "1.5", 1.5],
    ["de", "0.125", 0.125],
    ["de", "1,234.5", 1234.5],
    ["de", "12,- €", 12],
    ["en", "12,5", 12.5],
    ["en", "$3.50", 3.5],
    ["en", "-$3.50", -3.5],
    ["en", "$-3.50", -3.5],
    ["en", "−4", -4],
    ["en", "–4", -4],
    ["en", "(1,200.00)", -1200],
    ["en", "($5)", -5],
    ["en", "4-", -4],
    ["en", "+12.5%", 12.5],
    ["tr", "%12,5", 12.5],
    ["fr", "1 234,5", 1234.5],
    ["de-CH", "CHF 1’234.50", 1234.5],
    ["en", "12,34,567", 1234567],
    ["en", "1.2E+3", 1200],
    ["en", ".5", 0.5],
    ["ja", "１，２００円", 1200],
    ["ar", "١٬٢٣٤٫٥", 1234.5],
    ["en", "12 kg", 12],
    ["en", "1.5 MB", 1.5e6],
    ["en", "2 KiB", 2048],
    ["en", "1.2k", 1200],
    ["en", "12 m²", 12],
    ["en", "#42", 42],
    ["en", "12 constructor", 12],
  ])("%s: %s", (language, text, value) => expect(numberReader(language)(text)).toBe(value));

  test.each(["Room 12", "12 Oak Road", "12A", "1.2.3", "10.0.0.1", "555-1234", "ABC 12", "n/a", "01 23 45 67"])(
    "%s is none",
    (text) => expect(numberReader("en")(text)).toBeNaN(),
  );

  test("reads back what Intl writes", () => {
    const styles = [
      {},
      { style: "currency", currency: "EUR" },
      { style: "currency", currency: "USD", currencySign: "accounting" },
    ];
    const cases = fc.tuple(
      fc.constantFrom(...LANGUAGES),
      fc.constantFrom(...styles),
      fc.integer({ min: -1e9, max: 1e9 }),
    );
    fc.assert(
      fc.property(cases, ([language, style, cents]) => {
        const text = tidy((cents / 100).toLocaleString(language, style));
        expect(numberReader(language)(text), text).toBe(cents / 100);
      }),
      { seed: 5, numRuns: 1500 },
    );
  });
});

describe("dates", () => {
  test.each([
    ["en", "2024-03-05", "2024-03-05"],
    ["en", "2024/3/5", "2024-03-05"],
    ["en", "3/5/24", "2024-03-05"],
    ["en-GB", "05/03/2024", "2024-03-05"],
    ["en", "05.03.2024", "2024-03-05"],
    ["de", "5. März 2024", "2024-03-05"],
    ["de", "5 Oct 2024", "2024-10-05"],
    ["en", "Mar 5, 2024", "2024-03-05"],
    ["en", "Sept. 5 2024", "2024-09-05"],
    ["es", "5 mar. 2024", "2024-03-05"],
    ["en", "March 5th, 2024", "2024-03-05"],
    ["en", "05-Mar-24", "2024-03-05"],
    ["en", "March 2024", "2024-03-01"],
    ["en", "03/2024", "2024-03-01"],
    ["en", "12/31/99", "1999-12-31"],
    ["en", "Sept. 5, 2024, 3 p.m.", "2024-09-05T15:00Z"],
    ["en", "March 5, 2024, noon", "2024-03-05T12:00Z"],
    ["en", "3/5/2024 12:05 AM", "2024-03-05T00:05Z"],
    ["en", "2024-03-05T14:30:10.5+02:00", "2024-03-05T12:30:10.5Z"],
    ["en", "2024-03-05 14:30:00 -0330", "2024-03-05T18:00Z"],
    ["en", "Tue, 05 Mar 2024 14:30:00 GMT", "2024-03-05T14:30Z"],
    ["de", "05.03.2024 um 14:30 Uhr", "2024-03-05T14:30Z"],
    ["de", "5. März 2024 um 14:30", "2024-03-05T14:30Z"],
    ["en", "2:30 pm", "1970-01-01T14:30Z"],
  ])("%s: %s", (language, text, iso) => expect(dateReader(language, [text])(text)).toBe(Date.parse(iso)));

  test.each(["Room 5, 2024", "5 Monday 2024", "Mar 32, 2024"])("%s is none", (text) => {
    expect(dateReader("en", [text])(text)).toBeNaN();
  });

  test("reads back what Intl writes", () => {
    for (const language of LANGUAGES) {
      const read = dateReader(language, []);
      for (const dateStyle of ["short", "medium", "long", "full"]) {
        const format = new Intl.DateTimeFormat(language, { dateStyle, timeZone: "UTC" });
        for (let month = 0; month < 12; month++) {
          const time = Date.UTC(2024, month, 3 + month * 2);
          expect.soft(read(tidy(format.format(time))), `${language} ${format.format(time)}`).toBe(time);
        }
      }
    }
  });
});

describe("a column", () => {
  test("has words after its numbers and blanks last, in both directions", () => {
    const column = ["1,200", "", "950", "n/a", "$3.50", "—", "-4"];
    expect(sorted(column)).toEqual(["-4", "$3.50", "950", "1,200", "n/a", "", "—"]);
    expect(sorted(column, "en", -1)).toEqual(["1,200", "950", "$3.50", "-4", "n/a", "", "—"]);
  });

  test("keeps ties in their order, in both directions", () => {
    expect(sorted(["1.0", "2", "1", "$1"])).toEqual(["1.0", "1", "$1", "2"]);
    expect(sorted(["1.0", "2", "1", "$1"], "en", -1)).toEqual(["2", "1.0", "1", "$1"]);
  });

  test("of dates follows the language, unless one of them shows the order", () => {
    expect(sorted(["02/01/2024", "01/02/2024"], "en-US")).toEqual(["01/02/2024", "02/01/2024"]);
    expect(sorted(["01/02/2024", "02/01/2024"], "en-GB")).toEqual(["02/01/2024", "01/02/2024"]);
    expect(sorted(["01/02/2024", "31/01/2024", "02/01/2024"])).toEqual(["02/01/2024", "31/01/2024", "01/02/2024"]);
  });

  test("of text follows the language, and counts the numbers in it", () => {
    expect(sorted(["Zoe", "Åsa", "adam"], "sv")).toEqual(["adam", "Zoe", "Åsa"]);
    expect(sorted(["Zoe", "Åsa", "adam"], "de")).toEqual(["adam", "Åsa", "Zoe"]);
    expect(sorted(["Item 10", "Box 20", "Item 9"])).toEqual(["Box 20", "Item 9", "Item 10"]);
    expect(sorted(["1.10.0", "1.2.10", "1.2.3"])).toEqual(["1.2.3", "1.2.10", "1.10.0"]);
    expect(sorted(["Zeta", "3M", "Acme", "7up"])).toEqual(["3M", "7up", "Acme", "Zeta"]);
    expect(sorted(["Zeta", "3M", "Acme", "7up"], "en", -1)).toEqual(["Zeta", "Acme", "7up", "3M"]);
    expect(sorted(["1.10", "1.9"], "en", 1, "text")).toEqual(["1.9", "1.10"]);
  });

  test.each([
    ["IPv4", "9.255.0.1|10.0.0.2|10.0.0.10|10.0.0.10:80|10.0.0.10:443|172.16.0.0/12|192.168.2.1|192.168.100.200|n/a"],
    [
      "IPv6",
      "10.0.0.1|::1|::ffff:1.2.3.4|2001:db8::9|2001:DB8::a|[2001:db8::a]:80|2001:db8::10|2001:db8:0:1::|fe80::1%eth0",
    ],
    ["MAC", "00:09:00:00:00:ff|00:0A:00:00:00:01|00-10-00-00-00-00|a0:00:00:00:00:00"],
    ["lap times", "-0:05|0:59.5|1:20|59:59|1:02:03|26:00:00"],
    ["times of day", "08:15:30|09:30|14:30:15|23:00"],
    ["units", "0|250ms|1.5s|18s|1:20|3 min|1.5 h|2h 5m|2h6m|1d|1 day, 2:03:04|2 weeks, 3 days|about 1 month|1y|never"],
    ["ISO 8601", "PT45S|PT4H|P1D|P1DT1M|P1M"],
    ["metres", "-5 m|20 m|1,200 m"],
    ["millions", "900|2k|3M|5M"],
    ["bytes", "500 B|2 KB|1.5 MB"],
    ["roads", "A1|B12|B100|K9|M3|T5"],
    ["codes", "L-9|L-10|L-200"],
    ["rupees", "Rs.5|Rs.10.50|Rs.1,200"],
  ])("of %s is in order", (_, texts) => {
    const column = texts.split("|");
    for (const language of ["en", "en-GB"]) expect(sorted(column.toReversed(), language)).toEqual(column);
  });

  test("of durations may say so, or be in the page's language", () => {
    expect(sorted(["01:02:03", "05:20"], "en", 1, "duration")).toEqual(["05:20", "01:02:03"]);
    expect(sorted(["1 Tag", "1,5 Std.", "20 Minuten"], "de")).toEqual(["20 Minuten", "1,5 Std.", "1 Tag"]);
    expect(sorted(["192.168.100.200", "10.0.0.1", "200.1.1.1"], "de")[1]).toBe("192.168.100.200");
  });

  test("in another calendar is in order with the machine's dates among it", () => {
    const persian = ["۱۴۰۳/۲/۳۰", "2024-05-20T12:00Z", "۱۴۰۳/۳/۱", "۱۴۰۳/۱۲/۳۰", "2025-03-21"];
    expect(sorted(persian.toReversed(), "fa")).toEqual(persian);
    expect(dateReader("th", ["29/2/67"])("29/2/67")).toBe(Date.UTC(2024, 1, 29));
  });

  test("of mostly 'never' is still one of dates", () => {
    expect(sorted(["never", "Feb 1, 2024", "never", "Jan 1, 2024", "never"]).slice(0, 2)).toEqual([
      "Jan 1, 2024",
      "Feb 1, 2024",
    ]);
  });
});
