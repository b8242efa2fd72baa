// What the person is doing outlives a swap.
import { expect, test } from "vitest";
import { pageHtml } from "../../../../test/support/page.js";
import { gate, open, sent } from "./support.js";

const STYLE = { "/s.css": ".box { height: 50px; overflow: auto } .tall { height: 3000px }" };
const HEAD = '<link rel="stylesheet" href="/s.css">';

async function openBox(content, routes = {}) {
  const opened = await open(
    `<i class="fn-ajaxLoader" data-url="/x" data-target="#box"></i>${content}`,
    { ...STYLE, ...routes },
    { head: HEAD },
  );
  const load = (answer, swap, trigger) => {
    opened.server.routes["/x"] = answer;
    return opened.page.evaluate(
      async ([swap, trigger]) => {
        const loader = fnbus.instance(document.querySelector("i"), "ajaxLoader");
        loader.option("swap", swap);
        await loader.load({ trigger });
      },
      [swap, trigger],
    );
  };
  return { ...opened, load };
}

test("opened details and scrolled boxes stay through a poll and a morph, but not through a click", async () => {
  const box = (version, first = "") =>
    `<div id="box">${first}<details id="own"><summary>${version} jobs</summary><div class="box"><p class="tall"></p></div></details>
    <details open><summary>Log</summary></details><b>${version}</b></div>`;
  const { page, load } = await openBox(box(0));
  await page.click("#own summary");
  await page.click("text=Log");
  await page.evaluate(() => void (document.querySelector(".box").scrollTop = 120));
  const state = () =>
    page.evaluate(() => [
      document.querySelector("b").textContent,
      own.open,
      own.nextElementSibling.open,
      document.querySelector(".box").scrollTop,
    ]);
  for (const [version, [swap, trigger]] of [
    ["inner", "poll"],
    ["outer", "poll"],
    ["morph", "click"],
  ].entries()) {
    await load(box(version + 1, "<details><summary>New</summary></details>"), swap, trigger);
    expect(await state(), swap).toEqual([`${version + 1}`, true, false, 120]);
  }
  await load(box(9), "outer", "click");
  expect(await state()).toEqual(["9", false, true, 0]);
});

test("data-fn-keep keeps an element, its iframe's page and its focus through every swap", async () => {
  const kept =
    '<div id="player" data-fn-keep><iframe src="/inner"></iframe><input name="q"></div><p data-fn-keep class="map"></p>';
  const { page, load, server, focused } = await openBox(`<div id="box"><b>0</b>${kept}</div>`, { "/inner": "inner" });
  await page.evaluate(() => document.querySelector(".map").append("drawn"));
  await page.fill("input", "typed");
  for (const swap of ["inner", "outer", "morph"]) {
    await load(`<div id="box"><b>${swap}</b><section>${kept}</section></div>`, swap, "click");
    expect([
      await page.locator("b, section .map").allTextContents(),
      await focused(),
      await page.inputValue("section input"),
    ]).toEqual([[swap, "drawn"], "q", "typed"]);
  }
  expect([sent(server).filter((line) => line.includes("inner")), await page.locator("template").count()]).toEqual([
    [],
    0,
  ]);
  await load('<div id="box">none</div>', "outer", "click");
  expect(await page.locator("[data-fn-keep]").count()).toBe(0);
});

test("a morph updates a focused select, and copes with a field named after any member of a form", async () => {
  const { page, load } = await openBox('<div id="box"><select name="s"><option>a<option>b</select></div>');
  await page.selectOption("select", "b");
  await page.focus("select");
  await load('<div id="box"><select name="s"><option>a<option>b<option>c</select></div>', "morph");
  expect([await page.locator("option").count(), await page.inputValue("select")]).toEqual([3, "b"]);

  const failures = await page.evaluate(async () => {
    const names = [];
    for (const name in document.createElement("form"))
      if (!name.startsWith("on") && !name.startsWith("aria")) names.push(name);
    const failures = [];
    const loader = fnbus.instance(document.querySelector("i"), "ajaxLoader");
    for (const name of names) {
      for (const version of [1, 2]) {
        const html = `<div id="box"><form class="v${version}"><input name="${name}"><b>${version}</b></form></div>`;
        once("request", ({ detail }) =>
          detail.respondWith(new Response(html, { headers: { "content-type": "text/html" } })),
        );
        await loader.load().catch(() => undefined);
        if (document.querySelector(`#box .v${version} b`)?.textContent !== `${version}`) failures.push(name);
      }
    }
    return names.length > 100 ? failures : ["too few names"];
  });
  expect(failures).toEqual([]);
});

test("an input method's half-made word is neither sent nor swapped away", async () => {
  const slow = gate();
  const box = (version) =>
    `<div id="box"><b>${version}</b><input name="q" class="fn-ajaxLoader" data-url="/find" data-swap="none" data-fn-on="input->ajaxLoader.load debounce:10"></div>`;
  const { page, load, server, count } = await openBox(box(0), { "/find": "" });
  const session = await page.context().newCDPSession(page);
  const compose = (text) =>
    session.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
  await page.focus("input");
  await compose("に");
  await compose("にほ");
  await expect.poll(() => count("before_load")).toBeGreaterThan(0);
  await session.send("Input.insertText", { text: "日本" });
  await expect.poll(() => sent(server).length).toBeGreaterThan(0);
  expect(new Set(sent(server))).toEqual(new Set([`GET /find?q=${encodeURIComponent("日本")}`]));

  const loaded = load(slow.route, "outer");
  const pending = await slow.arrived();
  await compose("ご");
  await Promise.all([
    page.waitForEvent("requestfinished", (request) => request.url().endsWith("/x")),
    pending.answer(box(1)),
  ]);
  await compose("ごご");
  expect(await page.textContent("b")).toBe("0");
  await session.send("Input.insertText", { text: "語" });
  await loaded;
  expect([await page.textContent("b"), await page.inputValue("input")]).toEqual(["1", "日本語"]);
});

test("Back and Forward return to their scroll position, and a pushed hash is scrolled to", async () => {
  const push = 'class="fn-ajaxLoader" data-target="#list" data-push';
  const lists = {
    long: `<p class="tall"></p><a id="on" ${push} href="/list?short">on</a><p class="tall"></p>`,
    short: `<a id="deep" ${push} href="/list?deep#here">deep</a>`,
    deep: '<p class="tall"></p><p id="here" class="tall">here</p>',
  };
  const { page, server } = await open("", {
    ...STYLE,
    "/list": ({ url, headers }) => {
      const list = lists[url.search.slice(1)];
      return headers["x-requested-with"] ? list : pageHtml({ head: HEAD, body: `<div id="list">${list}</div>` });
    },
  });
  const top = (selector) =>
    page
      .evaluate((selector) => Math.round(document.querySelector(selector).getBoundingClientRect().top), selector)
      .catch(() => "loading");
  const go = (steps) => page.evaluate((steps) => void setTimeout(() => history.go(steps)), steps);
  await page.goto(`${server.origin}/list?long`);
  await page.locator("#on").scrollIntoViewIfNeeded();
  const before = await top("#on");
  await page.click("#on");
  await page.click("#deep");
  await expect.poll(() => top("#here")).toBe(0);
  await page.evaluate(() => scrollBy(0, 2000));
  await page.waitForFunction(() => history.state.fnbusScroll?.[1] === scrollY);
  await go(-2);
  await expect.poll(() => top("#on"), { timeout: 20_000 }).toBe(before);
  await page.waitForLoadState();
  await go(2);
  await expect.poll(() => top("#here"), { timeout: 20_000 }).toBe(-2000);
});
