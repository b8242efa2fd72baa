import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { type Browser, chromium } from "playwright-core";
import { CHROMIUM_FLAGS, findBrowser } from "../../scripts/browsers.mjs";
import { benchKit } from "./kit/index.js";
import { benchLink } from "./link/index.js";
import { benchClick } from "./loader/click.js";
import { benchGrowth } from "./loader/growth.js";
import { benchPlacing } from "./loader/placing.js";
import { servePages } from "./pages.js";
import { contenderTable, ratioTable } from "./report.js";
import { runRound } from "./round.js";
import { Samples } from "./samples.js";

/** Each gives Markdown tables. */
const BENCHMARKS = {
  core: { run: benchCore, rounds: 21 },
  placing: { run: benchPlacing, rounds: 21 },
  click: { run: benchClick, rounds: 21 },
  link: { run: benchLink, rounds: 7 },
  growth: { run: benchGrowth, rounds: 5 },
  kit: { run: benchKit, rounds: 21 },
};

const { values } = parseArgs({ options: { rounds: { type: "string" }, only: { type: "string" } } });
if (values.rounds !== undefined && !/^[1-9]\d*$/.test(values.rounds)) {
  throw new Error(`--rounds takes a whole number, not "${values.rounds}".`);
}
const chosen = Object.entries(BENCHMARKS).filter(([name]) => name === (values.only ?? name));
if (!chosen.length) throw new Error(`--only takes one of ${Object.keys(BENCHMARKS).join(", ")}, not "${values.only}".`);

const args = [...CHROMIUM_FLAGS, "--js-flags=--expose-gc"];
const browser = await chromium.launch({ executablePath: findBrowser("chromium"), args });
try {
  console.log(`Chromium ${browser.version()} on ${cpus().length} cores of ${cpus()[0]?.model}`);
  for (const [name, benchmark] of chosen) {
    const rounds = Number(values.rounds ?? benchmark.rounds);
    console.log(`\n## ${name}, ${rounds} rounds\n\n${await benchmark.run(browser, rounds)}`);
  }
} finally {
  await browser.close();
}

async function benchCore(browser: Browser, rounds: number): Promise<string> {
  const pages = await servePages(browser);
  const samples = new Samples();
  try {
    for (let round = 0; round < rounds; round++) {
      console.error(`Round ${round + 1} of ${rounds}`);
      await runRound(pages, samples, round);
    }
  } finally {
    pages.close();
  }
  return `${contenderTable(samples)}\n\n${ratioTable(samples)}`;
}
