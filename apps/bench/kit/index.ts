import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import type { Browser } from "playwright-core";
import { markdownTable, median, Samples, summary } from "../samples.js";
import type { Kit } from "./page.js";

declare const kit: Kit;

const BINDING = "binding both";
const SMALL = 5000;
const LARGE = 50_000;

type Step = [label: string, run: () => Promise<number>];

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
  [["sorter: currency, cold", () => kit.sort("cents", 1)]],
  [["sorter: dates, cold", () => kit.sort("day", 1)]],
];

/** Times `filter` and `sorter` together on one table, checks every answer, and gives a Markdown table. */
export async function benchKit(browser: Browser, rounds: number): Promise<string> {
  const bundle = async (file: string) => {
    const entryPoints = [fileURLToPath(new URL(file, import.meta.url))];
    const { outputFiles } = await build({ entryPoints, bundle: true, minify: true, target: "es2022", write: false });
    return outputFiles[0]?.text ?? "";
  };
  const assets = { script: await bundle("page.ts"), style: await bundle("page.css") };
  const samples = new Samples();
  for (let round = 0; round < rounds; round++) {
    await measure(browser, assets, SMALL, samples);
    // The large table takes ten times as long, and its figures vary less.
    if (round % 3 === 0) await measure(browser, assets, LARGE, samples);
  }

  const rows = [BINDING, ...SCRIPTS.flat().map(([label]) => label)].map((label) => {
    const [small, large] = [samples.of(`${label} ${SMALL}`), samples.of(`${label} ${LARGE}`)];
    const growth = (median(large) / median(small)).toFixed(1);
    return [label, summary(small, 0), summary(large, 0), `${growth}×`];
  });
  const nLogN = ((LARGE * Math.log(LARGE)) / (SMALL * Math.log(SMALL))).toFixed(1);
  return markdownTable(
    ["script time, ms", "5,000 rows (goal: 100)", "50,000 rows", `growth (n log n: ${nLogN}×)`],
    rows,
  );
}

async function measure(browser: Browser, assets: { script: string; style: string }, rows: number, samples: Samples) {
  for (const steps of SCRIPTS) {
    const page = await browser.newPage();
    try {
      const errors: Error[] = [];
      page.on("pageerror", (error) => errors.push(error));
      await page.setContent('<!doctype html><html lang="en"><title>Generated rows</title>');
      await page.addStyleTag({ content: assets.style });
      await page.addScriptTag({ content: assets.script });
      await page.evaluate((rows) => kit.build(rows), rows);
      samples.add(`${BINDING} ${rows}`, await page.evaluate(() => kit.bind()));
      for (const [label, step] of steps) samples.add(`${label} ${rows}`, await page.evaluate(step));
      if (errors[0]) throw errors[0];
    } finally {
      await page.close();
    }
  }
}
