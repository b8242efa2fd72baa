import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { chromium } from "playwright-core";
import { CHROMIUM_FLAGS, findBrowser } from "../../scripts/browsers.mjs";
import { servePages } from "./pages.js";
import { contenderTable, goalTable } from "./report.js";
import { runRound } from "./round.js";
import { Samples } from "./samples.js";

const { values } = parseArgs({ options: { rounds: { type: "string", default: "15" } } });
const rounds = Number(values.rounds);
if (!Number.isInteger(rounds) || rounds < 1) throw new Error(`--rounds takes a whole number, not "${values.rounds}".`);

const args = [...CHROMIUM_FLAGS, "--js-flags=--expose-gc"];
const browser = await chromium.launch({ executablePath: findBrowser("chromium"), args });
const pages = await servePages(browser);
try {
  const samples = new Samples();
  for (let round = 0; round < rounds; round++) {
    console.error(`Round ${round + 1} of ${rounds}`);
    await runRound(pages, samples, round);
  }
  const machine = `Chromium ${browser.version()} on ${cpus().length} cores of ${cpus()[0]?.model}`;
  console.log([`${machine}; ${rounds} rounds.`, contenderTable(samples), goalTable(samples)].join("\n\n"));
} finally {
  pages.close();
  await browser.close();
}
