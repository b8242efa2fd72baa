import type { Browser } from "playwright-core";
import { markdownTable, median, Samples, summary } from "../samples.js";
import { bundle } from "./bundle.js";
import { benchDrafts } from "./drafts.js";
import type { Contender, Kit } from "./page.js";

declare const kit: Kit;

const BINDING = "binding both";
const UNRESTED = "sorter: text, before any idle time";
const CONTENDERS: Contender[] = ["fnbus", "floor"];
const SMALL = 5000;
const LARGE = 50_000;

type Step = [label: string, run: () => Promise<number>];

interface Trial {
  contender: Contender;
  rows: number;
  steps: Step[];
}

// Each list runs on a page of its own, so the first step of each meets cold code and empty caches.
const SCRIPTS: Step[][] = [
  [
    ["filter: first key, cold", () => kit.filter("k")],
    ["sorter: while filtered", () => kit.sort("name", 1)],
    ["filter: next keys", () => kit.filter("kale")],
    ["filter: cleared", () => kit.filter("")],
  ],
  [
    ["sorter: text, cold", () => kit.sort("name", 1)],
    ["sorter: turned round", () => kit.sort("name", -1)],
  ],
  [[UNRESTED, () => kit.sort("name", 1)]],
  [["sorter: currency, cold", () => kit.sort("cents", 1)]],
  [["sorter: dates, cold", () => kit.sort("day", 1)]],
];

/** Gives Markdown tables. */
export async function benchKit(browser: Browser, rounds: number): Promise<string> {
  return `${await benchTable(browser, rounds)}\n\n${await benchDrafts(browser, rounds)}`;
}

/** Times `filter` and `sorter` together on one table beside a floor, and checks every answer. */
async function benchTable(browser: Browser, rounds: number): Promise<string> {
  const assets = { script: await bundle("page.ts"), style: await bundle("page.css") };
  const samples = new Samples();
  for (let round = 0; round < rounds; round++) {
    console.error(`Round ${round + 1} of ${rounds}`);
    // The large table takes ten times as long, and its figures vary less.
    for (const rows of round % 3 === 0 ? [SMALL, LARGE] : [SMALL]) {
      for (const steps of SCRIPTS) {
        for (const contender of round % 2 ? CONTENDERS.toReversed() : CONTENDERS) {
          await measure(browser, assets, { contender, rows, steps }, samples);
        }
      }
    }
  }
  return tableOf(samples);
}

function tableOf(samples: Samples): string {
  const rows = [BINDING, ...SCRIPTS.flat().map(([label]) => label)].map((label) => {
    const times = (contender: Contender, rows: number) => samples.of(`${contender} ${label} ${rows}`);
    const growth = (contender: Contender) =>
      `${(median(times(contender, LARGE)) / median(times(contender, SMALL))).toFixed(1)}×`;
    const ours = [summary(times("fnbus", SMALL), 0), summary(times("fnbus", LARGE), 0), growth("fnbus")];
    // The floor binds in the same short time whatever the size.
    if (label === BINDING) return [label, ...ours, "", "", ""];
    const floor = times("floor", SMALL);
    const ratios = samples.ratios(`fnbus ${label} ${SMALL}`, `floor ${label} ${SMALL}`);
    return [label, ...ours, summary(floor, 0), growth("floor"), summary(ratios, 2)];
  });
  const nLogN = ((LARGE * Math.log(LARGE)) / (SMALL * Math.log(SMALL))).toFixed(1);
  const ours = ["5,000 rows", "50,000 rows", `growth (n log n: ${nLogN}×)`];
  return markdownTable(
    ["script time, ms", ...ours, "floor, 5,000 rows", "floor's growth", "÷ floor, 5,000 rows"],
    rows,
  );
}

async function measure(browser: Browser, assets: { script: string; style: string }, trial: Trial, samples: Samples) {
  const { contender, rows, steps } = trial;
  const note = (label: string, time: number) => samples.add(`${contender} ${label} ${rows}`, time);
  const page = await browser.newPage();
  try {
    const errors: Error[] = [];
    page.on("pageerror", (error) => errors.push(error));
    await page.setContent('<!doctype html><html lang="en"><title>Generated rows</title>');
    await page.addStyleTag({ content: assets.style });
    await page.addScriptTag({ content: assets.script });
    await page.evaluate((rows) => kit.build(rows), rows);
    note(BINDING, await page.evaluate((contender) => kit.bind(contender), contender));
    if (steps[0]?.[0] !== UNRESTED) await page.evaluate(() => kit.rest());
    for (const [label, step] of steps) note(label, await page.evaluate(step));
    if (errors[0]) throw errors[0];
  } finally {
    await page.close();
  }
}
