import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { chromium } from "playwright-core";
import { CHROMIUM_FLAGS, findBrowser } from "../../scripts/browsers.mjs";
import { benchKit } from "./kit/index.js";
import { servePages } from "./pages.js";
import { contenderTable, goalTable } from "./report.js";
import { runRound } from "./round.js";
import { Samples } from "./samples.js";

const { values } = parseArgs({ options: { rounds: { type: "string", default: "21" }, only: { type: "string" } } });
const rounds = Number(values.rounds);
if (!Number.isInteger(rounds) || rounds < 1) throw new Error(`--rounds takes a whole number, not "${values.rounds}".`);
if (![undefined, "core", "kit"].includes(values.only))
  throw new Error(`--only takes core or kit, not "${values.only}".`);

const args = [...CHROMIUM_FLAGS, "--js-flags=--expose-gc"];
const browser = await chromium.launch({ executablePath: findBrowser("chromium"), args });
try {
  console.log(`Chromium ${browser.version()} on ${cpus().length} cores of ${cpus()[0]?.model}\n`);
  if (values.only !== "kit") console.log(await benchCore(), "\n");
  if (values.only !== "core") console.log(await benchKit(browser, rounds));
} finally {
  await browser.close();
}

async function benchCore(): Promise<string> {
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
  return `${contenderTable(samples)}\n\n${goalTable(samples, rounds)}`;
}
