import type { Browser, Page } from "playwright-core";
import { inTurn, markdownTable, Samples, summary } from "../samples.js";
import { PEERS, type PeerId } from "./markup.js";
import { HAS_NEW_ROWS, tableScene } from "./placing.js";
import { checkRows, openStage } from "./stage.js";

const ROWS = 50;
const SERVER_MS = 200;
/** Long enough for each preload to end. Unpoly starts after 90 ms, and a press aborts one that has not ended. */
const HOVER_MS = 400;

const STOPWATCH = `void (window.wait = new Promise((done) => {
  let clicked;
  addEventListener("click", () => (clicked = performance.now()), true);
  new MutationObserver(() => ${HAS_NEW_ROWS} && done(performance.now() - clicked))
    .observe(document.body, { childList: true, subtree: true });
}))`;

/** Times the wait from a click until its content is in the page, each with its own preloading. Gives a Markdown table. */
export async function benchClick(browser: Browser, rounds: number): Promise<string> {
  const peers = Object.keys(PEERS) as PeerId[];
  const stage = await openStage(browser);
  const samples = new Samples();
  try {
    for (let round = 0; round < rounds; round++) {
      console.error(`Round ${round + 1} of ${rounds}`);
      for (const id of inTurn(peers, round)) {
        const scene = tableScene(id, ROWS, "preloadingLink");
        scene.answer = { ...scene.answer, delay: SERVER_MS };
        await stage.play(scene, async (page, asked) => {
          samples.add(id, await hoverAndClick(page));
          samples.add(`${id} requests`, asked.length);
          await checkRows(page, ROWS);
        });
      }
    }
  } finally {
    stage.close();
  }
  return markdownTable(
    ["click to content", "ms", "÷ floor", "most requests"],
    peers.map((id) => [
      PEERS[id].label,
      summary(samples.of(id), 1),
      id === "floor" ? "" : summary(samples.ratios(id, "floor"), 3),
      `${Math.max(...samples.of(`${id} requests`))}`,
    ]),
  );
}

async function hoverAndClick(page: Page): Promise<number> {
  const { x, y } = await page.evaluate<DOMRect>("document.getElementById('go').getBoundingClientRect().toJSON()");
  await page.evaluate(STOPWATCH);
  await page.mouse.move(x + 5, y + 5);
  await page.waitForTimeout(HOVER_MS);
  await page.mouse.down();
  await page.mouse.up();
  return page.evaluate("wait");
}
