import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import type { Browser, Page } from "playwright-core";
import { inTurn, markdownTable, median, Samples, summary } from "../samples.js";
import { type Contender, contenders, libraryFiles } from "./contenders.js";
import { type Exchange, openSite, ROUND_TRIP_MS, type Site } from "./site.js";

const POST = 7;
const TITLE = "A new title";
const LINK = `#post-${POST} a`;
const FIELD = "input[name=title]";

const IS_FORM_SHOWN = `document.querySelector("${FIELD}")?.checkVisibility()`;
const IS_LIST_SAVED = `document.querySelector("#post-${POST}")?.textContent.includes("${TITLE}")`;

/** An expression that resolves with the page's clock, as soon as a change of the page makes `condition` hold. */
const when = (condition: string) => `new Promise((done) => {
  const observer = new MutationObserver(() => ${condition} && done(performance.now(), observer.disconnect()));
  observer.observe(document, { childList: true, subtree: true, attributes: true });
})`;

type Trial = (page: Page, site: Site, note: (name: string, value: number) => void) => Promise<void>;

/** The click comes as soon as the page's own script tags have run. Any sooner, the browser would follow the link. */
const earlyClick: Trial = async (page, site, note) => {
  await page.addInitScript(`
    window.shown = ${when(IS_FORM_SHOWN)};
    addEventListener("DOMContentLoaded", () => setTimeout(() => document.querySelector("${LINK}")?.click()));`);
  await page.goto(`${site.url}/posts`);
  await page.waitForSelector(FIELD);
  const shownAt = await page.evaluate<number>("shown");
  await checkNoPageLoad(page);
  note("early", shownAt);
  // By the page's clock, since more may have ended while that was read.
  const arrived = await page.evaluate(
    (shownAt) =>
      (performance.getEntriesByType("resource") as PerformanceResourceTiming[])
        .filter(({ responseEnd }) => responseEnd <= shownAt)
        .map(({ name }) => new URL(name).pathname),
    shownAt,
  );
  note("trips", Math.max(...site.log.filter(({ path }) => arrived.includes(path)).map(({ trip }) => trip)));
};

/** The user reads the list until the network is quiet, then edits a post and saves it. */
const firstSave: Trial = async (page, site, note) => {
  await page.goto(`${site.url}/posts`);
  await quiet(site);
  const beforeClick = site.log.length;
  await page.click(LINK);
  await page.locator(FIELD).selectText();
  await page.keyboard.type(TITLE, { delay: 80 });
  await page.evaluate(`void (window.saved = ${when(IS_LIST_SAVED)});
    addEventListener("click", () => (window.clicked ??= performance.now()), true);`);
  await page.click("text=Save");
  await page.waitForFunction(IS_LIST_SAVED, undefined, { polling: 500 });
  note("save", await page.evaluate("saved.then((time) => time - clicked)"));
  await page.waitForSelector(FIELD, { state: "hidden" });
  await page.getByText("The post was saved.").filter({ visible: true }).first().waitFor();
  await quiet(site);
  await checkNoPageLoad(page);
  const posts = site.log.filter(({ method }) => method === "POST").length;
  if (posts !== 1 || site.titles[POST] !== TITLE) throw new Error(`${posts} POSTs stored "${site.titles[POST]}".`);

  const files = site.log.filter(({ gzippedBytes }) => gzippedBytes);
  const scripts = files.filter(({ path }) => path.endsWith(".js"));
  note("scripts", scripts.length);
  note("script kB", kilobytes(scripts));
  note("style kB", kilobytes(files) - kilobytes(scripts));
  note("late files", files.filter((file) => site.log.indexOf(file) >= beforeClick).length);
  note("at once", Math.max(...site.log.map(({ atOnce }) => atOnce)));
};

const kilobytes = (files: Exchange[]) => files.reduce((sum, { gzippedBytes = 0 }) => sum + gzippedBytes, 0) / 1000;

/** The address would not tell, since an overlay may have its own. */
async function checkNoPageLoad(page: Page): Promise<void> {
  const loaded = await page.evaluate<string>('performance.getEntriesByType("navigation")[0].name');
  if (!loaded.endsWith("/posts")) throw new Error(`The browser loaded ${loaded} itself.`);
}

/** Until no request has been under way for a round trip. */
async function quiet({ log }: Site): Promise<void> {
  let ended: number;
  do {
    ended = log.filter(({ isOver }) => isOver).length;
    await sleep(ROUND_TRIP_MS);
  } while (ended < log.length);
}

/** Takes the README's link from load to saved list on a slow network, with a cold cache. Gives Markdown tables. */
export async function benchLink(browser: Browser, rounds: number): Promise<string> {
  const all = Object.entries(contenders());
  const files = new Map([...(await libraryFiles())].map(([url, text]) => [url, gzipSync(text, { level: 9 })]));
  const samples = new Samples();
  for (let round = 0; round < rounds; round++) {
    console.error(`Round ${round + 1} of ${rounds}`);
    for (const trial of [earlyClick, firstSave]) {
      for (const [id, contender] of inTurn(all, round)) {
        const site = await openSite(contender, files);
        const page = await browser.newPage();
        try {
          const errors: Error[] = [];
          page.on("pageerror", (error) => errors.push(error));
          await trial(page, site, (name, value) => samples.add(`${id} ${name}`, value));
          if (errors[0]) throw errors[0];
        } catch (cause) {
          throw new Error(`${contender.label} did not do the job.`, { cause });
        } finally {
          await page.close();
          site.close();
        }
      }
    }
  }
  return tablesOf(samples, all);
}

function tablesOf(samples: Samples, all: [string, Contender][]): string {
  const most = (name: string, digits = 0) => Math.max(...samples.of(name)).toFixed(digits);
  const times = markdownTable(
    [`${ROUND_TRIP_MS} ms a round trip`, "first save, ms", "fnbus ÷ this", "early click: trips", "early click: ms"],
    all.map(([id, { label }]) => [
      label,
      summary(samples.of(`${id} save`), 0),
      id === "fnbus" ? "" : summary(samples.ratios("fnbus save", `${id} save`), 2),
      `${median(samples.of(`${id} trips`))}`,
      summary(samples.of(`${id} early`), 0),
    ]),
  );
  const sizes = markdownTable(
    [
      "from load to saved list",
      "scripts",
      "scripts, kB",
      "styles, kB",
      "files after the click",
      "most requests at once",
    ],
    all.map(([id, { label }]) => [
      label,
      most(`${id} scripts`),
      most(`${id} script kB`, 1),
      most(`${id} style kB`, 1),
      most(`${id} late files`),
      most(`${id} at once`),
    ]),
  );
  return `${times}\n\n${sizes}`;
}
