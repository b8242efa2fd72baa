import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Browser } from "playwright-core";
import { markdownTable, median, Samples, summary } from "../samples.js";
import { bundle } from "./bundle.js";
import type { Drafts } from "./drafts-page.js";

declare const drafts: Drafts;

const USUAL = 500;
const LARGE = 5000;

/** Times `autosave`'s restore beside a floor, checks every field, and gives a Markdown table. */
export async function benchDrafts(browser: Browser, rounds: number): Promise<string> {
  const script = await bundle("drafts-page.ts");
  // Storage needs an origin.
  const server = createServer(({ url }, response) => {
    const isScript = url === "/page.js";
    response.writeHead(200, { "content-type": `text/${isScript ? "javascript" : "html"}; charset=utf-8` });
    response.end(isScript ? script : '<!doctype html><title>Generated fields</title><script src="/page.js"></script>');
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const samples = new Samples();
  try {
    for (let round = 0; round < rounds; round++) {
      for (const count of [USUAL, LARGE])
        await measure(browser, { url, count, isFloorFirst: round % 2 === 1 }, samples);
    }
  } finally {
    server.close();
  }
  return tableOf(samples);
}

async function measure(
  browser: Browser,
  trial: { url: string; count: number; isFloorFirst: boolean },
  samples: Samples,
) {
  const { url, count, isFloorFirst } = trial;
  const page = await browser.newPage();
  try {
    await page.goto(url);
    await page.evaluate((count) => drafts.edit(count), count);
    for (const isFloor of [isFloorFirst, !isFloorFirst]) {
      await page.reload();
      const time = await page.evaluate(([count, isFloor]) => drafts.restore(count, isFloor), [count, isFloor] as const);
      samples.add(`${isFloor ? "floor" : "fnbus"} ${count}`, time);
    }
  } finally {
    await page.close();
  }
}

function tableOf(samples: Samples): string {
  const rowOf = (label: string, contender: string) => {
    const [usual, large] = [samples.of(`${contender} ${USUAL}`), samples.of(`${contender} ${LARGE}`)];
    return [label, summary(usual, 0), summary(large, 0), `${(median(large) / median(usual)).toFixed(1)}×`];
  };
  const ratios = (count: number) => samples.ratios(`fnbus ${count}`, `floor ${count}`);
  return markdownTable(
    ["restoring a draft, ms", "500 edited fields", "5,000 edited fields", "growth"],
    [
      rowOf("autosave, with its binding", "fnbus"),
      rowOf("hand-written floor", "floor"),
      ["÷ floor", summary(ratios(USUAL), 1), summary(ratios(LARGE), 1), ""],
    ],
  );
}
