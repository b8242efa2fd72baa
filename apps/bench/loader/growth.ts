import type { Browser, Page } from "playwright-core";
import { markdownTable, median, Samples, summary } from "../samples.js";
import { repeat, rows, table } from "./markup.js";
import { HAS_NEW_ROWS } from "./placing.js";
import { LIMIT_SECONDS, scriptTime, TooSlow } from "./script-time.js";
import { checkRows, openStage, type Scene, type Stage } from "./stage.js";

interface Work {
  readonly title: string;
  /** It also runs at ten times this. */
  readonly usual: number;
  readonly isDone: string;
  sceneOf(count: number): Scene;
  prepare?(page: Page, count: number): Promise<unknown>;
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
      peer: "bundled",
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
      peer: "bundled",
      body: `${link}<div id="list" hidden>${table(rowsOf(count, "old"))}</div>`,
      answer: { html: table(rowsOf(count, "new")), delay: 30 },
    }),
    check: checkRows,
  };
}

const withIds = (idOf: (index: number, count: number) => number) => (count: number, version: string) =>
  rows(count, version, (index) => (version === "new" ? idOf(index, count) : index));

const refreshWork: Work = {
  title: 'a save with `data-refresh="#posts li"`',
  usual: 1000,
  isDone: `document.querySelector("#posts li:last-child").textContent === "new"`,
  sceneOf(count) {
    const body = (version: string) =>
      `<form class="fn-ajaxLoader" method="post" action="/answer" data-refresh="#posts li"><button id="go">Save</button></form>
       <ul id="posts">${repeat(count, (index) => `<li id="post-${index}">${version}</li>`)}</ul>`;
    return { peer: "fnbus", body: body("old"), laterBody: body("new"), answer: { html: "", status: 204, delay: 30 } };
  },
  async check(page, count) {
    const versions = await page.locator("#posts li").allTextContents();
    if (versions.length !== count || versions.includes("old")) throw new Error(`The ${count} rows were not refreshed.`);
  },
};

const guestRow = (index: number | string) =>
  `<p data-repeat-part="row"><input name="guests[${index}][name]"><button data-repeat-part="remove">Remove</button></p>`;

const guestsForm = (className: string, min: number) =>
  `<form class="${className}" method="post" action="/guests" data-draft-key="guests">
    <fieldset class="fn-repeat" data-min="${min}">
      <template data-repeat-part="template">${guestRow("__INDEX__")}</template><button data-repeat-part="add">Add</button>
    </fieldset>
  </form>`;

/** Leaves a draft in which each of so many rows holds its own name. */
async function leaveDraft(page: Page, count: number): Promise<void> {
  const form = `<form class="fn-autosave" data-draft-key="guests">${repeat(count, guestRow)}</form>`;
  await page.evaluate(`document.getElementById("list").innerHTML = ${JSON.stringify(form)}`);
  await page.evaluate(`for (const field of document.querySelectorAll("input")) field.value = field.name`);
  if (!(await page.evaluate("saveDraft(document.forms[0])"))) throw new Error("The draft was not stored.");
  await page.reload();
}

/** A form is loaded with no rows, and `repeat` adds them. */
function repeatWork(source: "a draft" | "`min`"): Work {
  const isDraft = source === "a draft";
  return {
    title: `repeat's rows from ${source}`,
    usual: 100,
    isDone: `!!document.querySelector("input")`,
    sceneOf: (count) => ({
      peer: "bundled-forms",
      body: '<a id="go" href="/answer" class="fn-ajaxLoader" data-target="#list">Load</a><div id="list"></div>',
      answer: { html: isDraft ? guestsForm("fn-autosave", 0) : guestsForm("", count), delay: 30 },
    }),
    prepare: isDraft ? leaveDraft : undefined,
    async check(page, count) {
      const fields = await page.evaluate(() =>
        [...document.querySelectorAll("input")].map(({ name, value }) => ({ name, value })),
      );
      const right = fields.filter(
        ({ name, value }, index) => name === `guests[${index}][name]` && value === (isDraft ? name : ""),
      );
      if (fields.length !== count || right.length !== count) {
        throw new Error(`Of ${count} rows, ${fields.length} were added and ${right.length} are right.`);
      }
    },
  };
}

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
  refreshWork,
  repeatWork("a draft"),
  repeatWork("`min`"),
];

/** Times large answers at a usual size and at ten times that, and gives a Markdown table. */
export async function benchGrowth(browser: Browser, rounds: number): Promise<string> {
  const stage = await openStage(browser);
  const samples = new Samples();
  // Each is given up once, and not tried again.
  const tooSlow = new Set<string>();
  try {
    for (let round = 0; round < rounds; round++) {
      console.error(`Round ${round + 1} of ${rounds}`);
      for (const work of WORKS) {
        for (const count of [work.usual, work.usual * 10]) {
          const name = `${work.title} ${count}`;
          try {
            if (!tooSlow.has(name)) samples.add(name, await measure(browser, stage, work, count));
          } catch (error) {
            // At the usual size, it means that the work is not done at all.
            if (!(error instanceof TooSlow) || count === work.usual) throw error;
            tooSlow.add(name);
          }
        }
      }
    }
  } finally {
    stage.close();
  }
  return markdownTable(
    ["script time, ms", "fields or rows", "at that size", "at ten times that", "growth"],
    WORKS.map(({ title, usual }) => {
      const small = samples.of(`${title} ${usual}`);
      const cells = [title, usual.toLocaleString("en"), summary(small, 0)];
      if (tooSlow.has(`${title} ${usual * 10}`)) return [...cells, `given up after ${LIMIT_SECONDS} s`, ""];
      const large = samples.of(`${title} ${usual * 10}`);
      return [...cells, summary(large, 0), `${(median(large) / median(small)).toFixed(1)}×`];
    }),
  );
}

function measure(browser: Browser, stage: Stage, work: Work, count: number): Promise<number> {
  return stage.play(work.sceneOf(count), async (page, asked) => {
    await work.prepare?.(page, count);
    const { before, after, forced } = await scriptTime(browser, page, work.isDone);
    await work.check(page, count, asked);
    // A layout that is forced for each row is one way to be quadratic.
    return before + after + forced;
  });
}
