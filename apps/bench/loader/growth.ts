import type { Browser, Page } from "playwright-core";
import { markdownTable, median, Samples, summary } from "../samples.js";
import { repeat, rows, table } from "./markup.js";
import { HAS_NEW_ROWS } from "./placing.js";
import { scriptTime } from "./script-time.js";
import { checkRows, openStage, type Scene } from "./stage.js";

interface Work {
  readonly title: string;
  /** It also runs at ten times this. */
  readonly usual: number;
  readonly isDone: string;
  sceneOf(count: number): Scene;
  prepare?(page: Page): Promise<unknown>;
  /** Throws unless the outcome is right. */
  check(page: Page, count: number, asked: string[]): Promise<void>;
}

function form(count: number, method: string, mark = ""): string {
  const fields = repeat(count, (index) => `<p><label>Field ${index} <input name="field${index}" ${mark}></label></p>`);
  return `<form class="fn-ajaxLoader" method="${method}" action="/answer">${fields}<button id="go">Send</button></form>`;
}

function formWork(title: string, method: string, status: number, mark: string): Work {
  return {
    title,
    usual: 500,
    isDone: `!!document.querySelector("[data-new]")`,
    sceneOf: (count) => ({
      peer: "fnbus",
      body: form(count, method),
      answer: { html: form(count, method, `data-new ${mark}`), status, delay: 30 },
    }),
    prepare: (page) =>
      page.evaluate(`for (const field of document.querySelectorAll("input")) field.value = field.name`),
    async check(page, count, [sent]) {
      const kept = await page.evaluate(
        () => [...document.querySelectorAll("input")].filter(({ name, value }) => value === name).length,
      );
      const arrived = [...new URLSearchParams(sent)].filter(([name, value]) => value === name).length;
      // What a GET form's answer shows is the server's to say.
      if (arrived !== count || (status === 422 && kept !== count)) {
        throw new Error(`Of ${count} fields, ${arrived} were sent and ${kept} kept.`);
      }
    },
  };
}

function rowsWork(
  title: string,
  usual: number,
  swap: string,
  rowsOf: (count: number, version: string) => string,
): Work {
  const link = `<a id="go" href="/answer" class="fn-ajaxLoader" data-target="#list" data-swap="${swap}">Load</a>`;
  return {
    title,
    usual,
    isDone: HAS_NEW_ROWS,
    // Hidden, since to lay out so many would take most of the run.
    sceneOf: (count) => ({
      peer: "fnbus",
      body: `${link}<div id="list" hidden>${table(rowsOf(count, "old"))}</div>`,
      answer: { html: table(rowsOf(count, "new")), delay: 30 },
    }),
    check: checkRows,
  };
}

const withIds = (idOf: (index: number, count: number) => number) => (count: number, version: string) =>
  rows(count, version, (index) => (version === "new" ? idOf(index, count) : index));

const WORKS: Work[] = [
  formWork("a 422, every field edited and marked", "post", 422, 'aria-invalid="true"'),
  formWork("a GET form, every field edited", "get", 200, ""),
  rowsWork(
    "a morph of rows with ids",
    1000,
    "morph",
    withIds((index) => index),
  ),
  rowsWork("a morph of rows with no ids", 1000, "morph", rows),
  rowsWork(
    "a morph that turns the rows round",
    1000,
    "morph",
    withIds((index, count) => count - index),
  ),
  rowsWork(
    "a morph to other rows",
    1000,
    "morph",
    withIds((index, count) => count + index),
  ),
  rowsWork("rows in one answer", 7000, "inner", rows),
];

/** Times large answers at a usual size and at ten times that, and gives a Markdown table. */
export async function benchGrowth(browser: Browser, rounds: number): Promise<string> {
  const stage = await openStage(browser);
  const samples = new Samples();
  try {
    for (let round = 0; round < rounds; round++) {
      console.error(`Round ${round + 1} of ${rounds}`);
      for (const work of WORKS) {
        for (const count of [work.usual, work.usual * 10]) {
          await stage.play(work.sceneOf(count), async (page, asked) => {
            await work.prepare?.(page);
            const { before, after } = await scriptTime(browser, page, work.isDone);
            await work.check(page, count, asked);
            samples.add(`${work.title} ${count}`, before + after);
          });
        }
      }
    }
  } finally {
    stage.close();
  }
  return markdownTable(
    ["script time, ms", "fields or rows", "at that size", "at ten times that", "growth"],
    WORKS.map(({ title, usual }) => {
      const [small, large] = [samples.of(`${title} ${usual}`), samples.of(`${title} ${usual * 10}`)];
      const growth = `${(median(large) / median(small)).toFixed(1)}×`;
      return [title, usual.toLocaleString("en"), summary(small, 0), summary(large, 0), growth];
    }),
  );
}
