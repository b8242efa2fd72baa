import { expect, test } from "vitest";
import { openPage } from "../../../../test/support/browser.js";
import { pageHtml } from "../../../../test/support/page.js";
import { dialogs } from "./support.js";

const AUTO = '<script type="module" src="/fnbus.auto.js"></script>';
const TURBO = '<script src="/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js"></script>';
const BODY = `<h1>List</h1><button id="open" class="fn-overlay" data-history data-source="#outer">Outer</button>
  <template id="outer"><form class="fn-guard"><input name="title" aria-label="Title"></form>
    <button id="cancel">Cancel</button><a id="hash" href="#part">Part</a><a id="away" href="/away">Away</a>
    <button id="stack" class="fn-overlay" data-history data-source="#inner">Inner</button></template>
  <template id="inner"><p>More</p></template>`;
const SCRIPT = `addEventListener("click", ({ target }) => target.id === "cancel" && history.back());
  window.heard = [];
  window.onpopstate = ({ state }) => heard.push(state);`;

/** The page before is `/`, so a Back that lands there has met no dead entry. */
async function openList(head = "") {
  const html = (body) => pageHtml({ head: head + AUTO, scripts: ["/site.js"], body });
  const { page, server } = await openPage({
    scripts: [],
    csp: false,
    routes: { "/list": html(BODY), "/away": html("<h1>Away</h1>"), "/site.js": SCRIPT },
  });
  await page.goto(`${server.origin}/list`);
  await page.evaluate(() => (document.querySelector("h1").isFirst = true));
  const poll = (code) => expect.poll(() => page.evaluate(code).catch(() => "loading"));
  const go = (steps) => page.evaluate((steps) => void setTimeout(() => history.go(steps)), steps);
  const isAt = (address) => poll("location.pathname + location.search + location.hash").toBe(address);
  const shows = (...names) => expect.poll(() => dialogs(page)).toEqual(names);
  return {
    page,
    poll,
    go,
    isAt,
    shows,
    async open() {
      await page.click("#open");
      await page.waitForFunction(() => fnbus.instance(document.querySelector("dialog form"), "guard"));
    },
    async expectOneBackToLeave() {
      await poll("!!history.state?.fnbusEntry").toBe(false);
      await go(-1);
      await isAt("/");
    },
    isUntouched: () => page.evaluate(() => document.querySelector("h1").isFirst),
  };
}

test.each([
  ["alone", ""],
  ["beside Turbo Drive", TURBO],
])("Back closes one overlay at a time and leaves the page as it is, %s", async (_, head) => {
  const { page, go, open, shows, isAt, isUntouched, expectOneBackToLeave } = await openList(head);
  await open();
  await page.click("#stack");
  await shows("Outer", "Inner");
  await isAt("/list");
  await go(-1);
  await shows("Outer");
  await page.click("#cancel");
  await shows();
  await open();
  expect([await isUntouched(), await page.evaluate("heard")]).toEqual([true, []]);
  await page.keyboard.press("Escape");
  await expectOneBackToLeave();
});

test("Back asks a guard, as often as it is declined", async () => {
  const { page, go, open, shows, isAt, expectOneBackToLeave } = await openList();
  await open();
  await page.fill("[name=title]", "typed");
  for (let time = 0; time < 2; time++) {
    await go(-1);
    await page.click("text=Keep editing");
    await isAt("/list");
    expect(await page.inputValue("[name=title]")).toBe("typed");
  }
  await go(-1);
  await page.click("button:text-is('Discard')");
  await shows();
  await expectOneBackToLeave();
});

test("closing a stack at once, or closing and opening at once, leaves no entry", async () => {
  const { page, poll, go, open, shows, expectOneBackToLeave } = await openList();
  await open();
  await page.click("#stack");
  await shows("Outer", "Inner");
  const first = await page.evaluate(() => {
    const overlay = fnbus.instance(document.querySelector("#open"), "overlay");
    const { length } = history;
    overlay.close();
    overlay.open();
    return length;
  });
  await poll("history.length").toBe(first - 1);
  await go(-1);
  await shows();
  await expectOneBackToLeave();
});

test("Forward does not rest on the entry of a closed overlay", async () => {
  const { page, poll, go, open, shows, expectOneBackToLeave } = await openList();
  await open();
  await go(-1);
  await shows();
  await page.evaluate(() => {
    window.moves = 0;
    navigation.addEventListener("currententrychange", () => moves++);
  });
  await go(1);
  await poll("moves").toBe(2);
  await expectOneBackToLeave();
});

test("a link to a hash keeps it open; the page's own entries stay, and are heard with their own state", async () => {
  const { page, poll, go, open, shows, isAt, expectOneBackToLeave } = await openList();
  await page.evaluate(() => history.replaceState("first", ""));
  await open();
  await page.click("#hash");
  await isAt("/list#part");
  await go(-1);
  await isAt("/list");
  await shows("Outer");
  await page.evaluate(() => history.pushState("second", "", "?page=2"));
  await page.keyboard.press("Escape");
  await shows();
  await page.evaluate("heard.length = 0");
  await go(-1);
  await poll("heard").toEqual(["first"]);
  await go(1);
  await poll("heard").toEqual(["first", "second"]);
  await go(-1);
  await poll("heard").toEqual(["first", "second", "first"]);
  await expectOneBackToLeave();
});

test("a jump over several entries that is declined keeps the address of what is shown", async () => {
  const { page, poll, go, open, isAt } = await openList();
  await page.evaluate(() => history.pushState("second", "", "?page=2"));
  await open();
  await page.fill("[name=title]", "typed");
  await go(-2);
  await page.click("text=Keep editing");
  await isAt("/list?page=2");
  expect(await page.evaluate("heard")).toEqual([]);
  await page.keyboard.press("Escape");
  await page.click("button:text-is('Discard')");
  await isAt("/list");
  await poll("heard").toEqual([null]);
});

test.each([
  ["alone", ""],
  ["beside Turbo Drive", TURBO],
])("after a link out of it, Back gives the list and then the page before, %s", async (_, head) => {
  const { page, poll, go, open, expectOneBackToLeave } = await openList(head);
  await open();
  await page.click("#away");
  await poll("document.querySelector('h1').textContent").toBe("Away");
  await go(-1);
  await poll("document.querySelector('h1').textContent").toBe("List");
  await expectOneBackToLeave();
});

test("a page load that closing starts goes ahead, and a reload leaves no entry", async () => {
  const { page, go, open, isAt, expectOneBackToLeave } = await openList();
  await open();
  await page.evaluate(() => fnbus.bus.on("closed", () => location.assign("/away")));
  await page.keyboard.press("Escape");
  await isAt("/away");
  await go(-1);
  await isAt("/list");
  await open();
  await page.waitForFunction(() => history.state?.fnbusEntry);
  await page.reload();
  await expectOneBackToLeave();
});
