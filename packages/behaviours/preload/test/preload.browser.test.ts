import { expect, test } from "vitest";
import { openPage } from "../../../../test/support/browser.js";
import { insert } from "../../../../test/support/markup.js";

const IMAGE = { headers: { "content-type": "image/svg+xml" }, body: '<svg xmlns="http://www.w3.org/2000/svg"/>' };
const script = `window.log = [];
  fnbus.bus.on("progressed.preload completed.preload", ({ type, detail }) => log.push({ type, ...detail }));
  fnbus.bus.on("failed.preload", ({ type, detail }) => log.push({ type, url: detail.url }));
  window.preload = () => fnbus.instance(document.querySelector(".fn-preload"), "preload");`;

/** A page whose images answer when the test says so. */
async function open(paths) {
  const waiting = new Map();
  const dropped = [];
  const hold = ({ path }, response) => {
    response.on("close", () => response.writableEnded || dropped.push(path));
    return new Promise((resolve) => waiting.set(path, resolve));
  };
  const opened = await openPage({ script, routes: Object.fromEntries(paths.map((path) => [path, hold])) });
  return {
    ...opened,
    dropped,
    add: (attributes) => insert(opened.page, "body", "beforeend", `<div class="fn-preload" ${attributes}></div>`),
    asked: () => opened.server.requests.map(({ path }) => path).sort(),
    log: () => opened.page.evaluate(() => log),
    async answer(path, answer = IMAGE) {
      await expect.poll(() => waiting.has(path)).toBe(true);
      waiting.get(path)(answer);
    },
  };
}

test("loads a list and a folder, each once and a few at a time, past a failure", async () => {
  const { add, asked, answer, log } = await open(["/a.png", "/f/09.png", "/f/10.png"]);
  await add(`data-images="/a.png, /a.png" data-folder="/f/" data-count="2" data-first="9" data-digits="2"
    data-extension=".png" data-concurrency="1"`);
  await expect.poll(asked).toEqual(["/a.png"]);
  expect(await log()).toEqual([]);
  expect(asked()).toEqual(["/a.png"]);
  await answer("/a.png");
  await answer("/f/09.png", { status: 404, body: "No" });
  await answer("/f/10.png");
  await expect.poll(log).toEqual([
    { type: "progressed", url: "/a.png", ok: true, done: 1, total: 3 },
    { type: "failed", url: "/f/09.png" },
    { type: "progressed", url: "/f/09.png", ok: false, done: 2, total: 3 },
    { type: "progressed", url: "/f/10.png", ok: true, done: 3, total: 3 },
    { type: "completed", loaded: ["/a.png", "/f/10.png"], failed: ["/f/09.png"], total: 3 },
  ]);
});

test("teardown drops what is under way and asks for no more", async () => {
  const paths = [1, 2, 3, 4, 5, 6].map((number) => `/f/${number}.jpg`);
  const { page, add, asked, answer, log, dropped } = await open(paths);
  await add('data-folder="/f" data-count="6" data-concurrency="2" data-autostart="false"');
  await page.evaluate(() => void (window.run = preload().start()));
  await answer("/f/2.jpg");
  await expect.poll(asked).toEqual(paths.slice(0, 3));
  await page.$eval(".fn-preload", (element) => element.remove());
  expect(await page.evaluate(() => run)).toEqual({ loaded: ["/f/2.jpg"], failed: [], total: 6 });
  await expect.poll(() => dropped.sort()).toEqual(["/f/1.jpg", "/f/3.jpg"]);
  expect([asked(), (await log()).map(({ type }) => type)]).toEqual([paths.slice(0, 3), ["progressed"]]);
});

test("options that change together start one new run", async () => {
  const { page, add, asked, answer, log } = await open(["/f/1.jpg", "/g/1.png"]);
  await add('data-folder="/f" data-count="1"');
  await expect.poll(asked).toEqual(["/f/1.jpg"]);
  await page.$eval(".fn-preload", ({ dataset }) => void Object.assign(dataset, { folder: "/g", extension: "png" }));
  await answer("/g/1.png");
  await expect.poll(async () => (await log()).map(({ type }) => type)).toEqual(["progressed", "completed"]);
  expect(asked()).toEqual(["/f/1.jpg", "/g/1.png"]);
});

test("options that make no sense are reported, and nothing is asked for", async () => {
  const { add, asked, takeErrors } = await open([]);
  for (const [attributes, message] of [
    ['data-folder="/f" data-count="1001"', "count is 1001. Give a whole number from 0 to 1000"],
    ['data-folder="/f" data-count="1.5"', "count is 1.5"],
    ['data-folder="/f" data-count="1000" data-images="/a.png"', "1001 images are too many"],
    ['data-count="2"', "count needs a folder"],
    ['data-images="[1]"', "images must be a list of URLs"],
    ['data-images="/a.png" data-concurrency="0"', "concurrency is 0"],
  ]) {
    await add(attributes);
    expect(await takeErrors()).toEqual([expect.stringContaining(message)]);
  }
  expect(asked()).toEqual([]);
});
