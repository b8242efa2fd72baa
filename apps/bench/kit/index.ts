import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import type { Browser } from "playwright-core";
import type { Kit } from "./page.js";

declare const kit: Kit;

const BUDGET = 100;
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
export async function benchKit(browser: Browser, { smallRuns = 7, largeRuns = 3 } = {}): Promise<string> {
  const bundle = async (file: string) => {
    const entryPoints = [fileURLToPath(new URL(file, import.meta.url))];
    const { outputFiles } = await build({ entryPoints, bundle: true, minify: true, target: "es2022", write: false });
    return outputFiles[0]?.text ?? "";
  };
  const assets = { script: await bundle("page.ts"), style: await bundle("page.css") };
  const small = await measure(browser, assets, SMALL, smallRuns);
  const large = await measure(browser, assets, LARGE, largeRuns);
  const nLogN = (LARGE * Math.log(LARGE)) / (SMALL * Math.log(SMALL));

  const lines = [...small].map(([label, times]) => {
    const largeTimes = large.get(label) ?? [];
    const growth = (median(largeTimes) / median(times)).toFixed(1);
    return `| ${label} | ${summary(times)} | ${median(times) <= BUDGET ? "yes" : "no"} | ${summary(largeTimes)} | ${growth}× |`;
  });
  return [
    `| script time in ms: median (least to most) | 5,000 rows, ${smallRuns} runs | within ${BUDGET} ms | ` +
      `50,000 rows, ${largeRuns} runs | growth (n log n is ${nLogN.toFixed(1)}×) |`,
    "|---|--:|---|--:|--:|",
    ...lines,
  ].join("\n");
}

async function measure(browser: Browser, assets: { script: string; style: string }, rows: number, runs: number) {
  const times = new Map<string, number[]>();
  const note = (label: string, time: number) => times.set(label, [...(times.get(label) ?? []), time]);
  for (let run = 0; run < runs; run++) {
    for (const steps of SCRIPTS) {
      const page = await browser.newPage();
      try {
        const errors: Error[] = [];
        page.on("pageerror", (error) => errors.push(error));
        await page.setContent('<!doctype html><html lang="en"><title>Generated rows</title>');
        await page.addStyleTag({ content: assets.style });
        await page.addScriptTag({ content: assets.script });
        await page.evaluate((rows) => kit.build(rows), rows);
        const binding = await page.evaluate(() => kit.bind());
        if (steps === SCRIPTS[0]) note("binding both", binding);
        for (const [label, step] of steps) note(label, await page.evaluate(step));
        if (errors[0]) throw errors[0];
      } finally {
        await page.close();
      }
    }
  }
  return times;
}

function median(times: number[]): number {
  const sorted = times.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? Number.NaN) + (sorted[Math.ceil(middle)] ?? Number.NaN)) / 2;
}

function summary(times: number[]): string {
  return times.length > 0
    ? `${median(times).toFixed(0)} (${Math.min(...times).toFixed(0)} to ${Math.max(...times).toFixed(0)})`
    : "not run";
}
