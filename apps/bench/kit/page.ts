// Runs in the page: builds a table of generated rows, and times one answer at a time.
import { define, start } from "fnbus";
import { Filter } from "fnbus/behaviours/filter";
import { Sorter } from "fnbus/behaviours/sorter";
import { bindFloor } from "./floor.js";
import { painted, scriptTime } from "./timing.js";

export type Contender = "fnbus" | "floor";

interface Person {
  name: string;
  /** The name as a search finds it. */
  plain: string;
  cents: number;
  day: number;
}

const SYLLABLES = ["an", "be", "ci", "do", "el", "fa", "gu", "ho", "is", "jo", "ka", "lé", "mü", "no", "ra", "sø"];
const DAY = 86_400_000;
let people: Person[] = [];

function generate(count: number): Person[] {
  let seed = 1;
  const below = (limit: number) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
  const word = () =>
    [0, 0, 0]
      .map(() => SYLLABLES[below(SYLLABLES.length)])
      .join("")
      .replace(/^./, (first) => first.toUpperCase());
  return Array.from({ length: count }, () => {
    const name = `${word()} ${word()}`;
    const plain = name.toLowerCase().replaceAll("é", "e").replaceAll("ü", "u").replaceAll("ø", "o");
    return { name, plain, cents: below(100_000_000) - 10_000_000, day: 10_000 + below(10_000) };
  });
}

// Spelled without Intl, which would otherwise be warm before the first answer.
function rowHtml({ name, cents, day }: Person, index: number): string {
  const amount = (Math.abs(cents) / 100).toFixed(2).replace(/\B(?=(\d{3})+\.)/g, ",");
  const [, date, month, year] = new Date(day * DAY).toUTCString().split(" ");
  return `<tr><td><a href="/people/${index}">${name}</a></td><td class="amount">${cents < 0 ? "-" : ""}$${amount}</td>
    <td>${month} ${Number(date)}, ${year}</td><td><span class="badge">Team ${index % 40}</span></td></tr>`;
}

const rows = () => [...document.querySelectorAll("tbody tr")];
// Rows are first touched after the timed action, so that their script objects are not made beforehand.
const personOf = (row: Element) =>
  people[Number(row.querySelector("a")?.getAttribute("href")?.split("/")[2])] as Person;

const kit = {
  async build(count: number): Promise<void> {
    people = generate(count);
    document.body.innerHTML = `<input class="fn-filter" data-list="table">
      <table class="fn-sorter"><thead><tr><th>name</th><th>cents</th><th>day</th><th>team</th></tr></thead>
      <tbody>${people.map(rowHtml).join("")}</tbody></table>`;
    await painted();
  },

  bind(contender: Contender): Promise<number> {
    const [input, table] = document.body.children;
    if (contender === "floor") return scriptTime(() => bindFloor(input as HTMLInputElement, table as HTMLTableElement));
    return scriptTime(() => {
      define("filter", Filter);
      define("sorter", Sorter);
      start();
    });
  },

  /** The pause between a page's loading and a person's first click. */
  async rest(): Promise<void> {
    await painted();
    // Headless Chromium may never give idle time to a page that draws nothing more.
    await new Promise((resolve) => requestIdleCallback(resolve, { timeout: 1000 }));
  },

  async filter(query: string): Promise<number> {
    const input = document.querySelector("input") as HTMLInputElement;
    const time = await scriptTime(() => {
      input.value = query;
      input.dispatchEvent(new Event("input", { bubbles: true }));
    });
    const wrong = rows().filter((row) => personOf(row).plain.includes(query) === row.hasAttribute("hidden"));
    if (wrong.length > 0) throw new Error(`"${query}" left ${wrong.length} rows wrongly shown or hidden.`);
    return time;
  },

  async sort(column: "name" | "cents" | "day", sign: 1 | -1): Promise<number> {
    const button = [...document.querySelectorAll("button")].find(({ textContent }) => textContent === column);
    const time = await scriptTime(() => button?.click());
    const values = rows().map((row) => personOf(row)[column]);
    const { compare } = new Intl.Collator("en");
    const isOutOfOrder = (value: string | number, index: number) => {
      const previous = values[index - 1] ?? value;
      return sign * (typeof value === "string" ? compare(String(previous), value) : Number(previous) - value) > 0;
    };
    if (values.length !== people.length || values.some(isOutOfOrder)) throw new Error(`${column} is not sorted.`);
    return time;
  },
};

export type Kit = typeof kit;
Object.assign(window, { kit });
