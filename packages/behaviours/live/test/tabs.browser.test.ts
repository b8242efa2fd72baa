import fc from "fast-check";
import { chromium } from "playwright-core";
import puppeteer from "puppeteer-core";
import { expect, onTestFinished, test } from "vitest";
import { CHROMIUM_FLAGS, findBrowser } from "../../../../scripts/browsers.mjs";
import { LIVE, openLive, until, untilOpen } from "./hub.js";

const upTo = (last, first = 1) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

/** A browser as people have it: a process for each tab, and a back/forward cache. */
async function everydayBrowser() {
  const browser = await chromium.launch({
    executablePath: findBrowser("chromium"),
    args: [...CHROMIUM_FLAGS, "--enable-bfcache"],
    ignoreDefaultArgs: ["--disable-back-forward-cache"],
  });
  onTestFinished(() => browser.close());
  return browser.newContext();
}

/** The stream's server, with no tab open. */
async function serveLive(options?) {
  const opened = await openLive(options);
  await untilOpen(opened.page);
  await opened.page.close();
  await expect.poll(() => opened.hub.connections).toBe(0);
  opened.hub.resumedFrom.length = 0;
  return opened;
}

const freeze = (tab) => tab.evaluate(() => document.dispatchEvent(new Event("freeze")));
const thaw = (tab) => tab.evaluate(() => document.dispatchEvent(new Event("resume")));

test("eight tabs have one connection, and the next takes over from the last id", async () => {
  const { page, hub, openTab } = await openLive();
  await untilOpen(page);
  const others = [];
  while (others.length < 7) others.push(await openTab());
  hub.tick(1, 2);
  for (const tab of [page, ...others]) await until(tab, "ticks").toEqual([1, 2]);
  await page.close();
  hub.tick(3);
  for (const tab of others) await until(tab, "[ticks, events]").toEqual([[1, 2, 3], []]);
  expect([hub.resumedFrom, hub.connections]).toEqual([[undefined, "2"], 1]);
});

test.each([
  ["are missing", "delete Navigator.prototype.locks"],
  ["are refused", `navigator.locks.request = () => Promise.reject(new DOMException("Denied", "SecurityError"))`],
  ["have no channel beside them", "delete window.BroadcastChannel"],
])("where locks %s, each tab connects itself", async (_, script) => {
  const { page, hub, openTab } = await openLive({ script });
  await untilOpen(page);
  const second = await openTab();
  hub.tick(1, 2);
  for (const tab of [page, second]) await until(tab, "ticks").toEqual([1, 2]);
  expect(hub.connections).toBe(2);
});

test("a tab that the browser freezes hands over, and catches up when it thaws", async () => {
  // With no checks for a sign of life, only the handover can bring the second tab to connect.
  const { hub, openTab } = await serveLive({ script: "window.setInterval = () => 0" });
  // Playwright keeps every tab in the foreground, where the browser freezes none.
  const args = [...CHROMIUM_FLAGS, "--no-sandbox"];
  const browser = await puppeteer.launch({ executablePath: findBrowser("chromium"), headless: "shell", args });
  onTestFinished(() => browser.close());
  const [first, second] = [await openTab(browser), await openTab(browser)];
  hub.tick(1);
  for (const tab of [first, second]) await until(tab, "ticks").toEqual([1]);
  await first.evaluate(() => document.addEventListener("freeze", () => (window.wasFrozen = true)));
  const session = await first.createCDPSession();
  await session.send("Page.setWebLifecycleState", { state: "frozen" });
  await expect.poll(() => hub.resumedFrom).toEqual([undefined, "1"]);
  hub.tick(2, 3);
  await until(second, "ticks").toEqual([1, 2, 3]);
  await session.send("Page.setWebLifecycleState", { state: "active" });
  await until(first, "[ticks, events, window.wasFrozen]").toEqual([[1, 2, 3], [], true]);
  expect([hub.resumedFrom.length, hub.connections]).toEqual([2, 1]);
});

test("a leader that stands still with no warning is replaced, and nothing comes twice when it wakes", async () => {
  const { hub, openTab } = await serveLive();
  const context = await everydayBrowser();
  const [first, second] = [await openTab(context), await openTab(context)];
  hub.tick(1);
  await until(second, "ticks").toEqual([1]);
  const shown = first.waitForEvent("dialog");
  await first.evaluate(() => void setTimeout(alert));
  const dialog = await shown;
  hub.tick(2, 3);
  await until(second, "ticks").toEqual([1, 2, 3]);
  await dialog.dismiss();
  await expect.poll(() => hub.connections).toBe(1);
  hub.tick(4);
  for (const tab of [first, second]) await until(tab, "[ticks, events]").toEqual([[1, 2, 3, 4], []]);
});

test.each(["leading", "following", "alone"])("a page comes back from the back/forward cache: %s", async (role) => {
  const { hub, openTab } = await serveLive();
  const context = await everydayBrowser();
  const tabs = [await openTab(context)];
  if (role !== "alone") tabs.push(await openTab(context));
  const tab = tabs[role === "following" ? 1 : 0];
  hub.tick(1);
  await until(tab, "ticks").toEqual([1]);
  // Playwright loses track of a page that comes from the cache.
  const session = await context.newCDPSession(tab);
  const read = async (expression) =>
    (await session.send("Runtime.evaluate", { expression, returnByValue: true }).catch(() => undefined))?.result.value;
  await tab.goto(new URL("/other", tab.url()).href);
  await expect.poll(() => hub.resumedFrom.length).toBe(role === "leading" ? 2 : 1);
  hub.tick(2, 3);
  for (const other of tabs) if (other !== tab) await until(other, "ticks").toEqual([1, 2, 3]);
  await read("history.back()");
  // A page that was loaded anew would not have the first.
  await expect.poll(() => read("[ticks, events]")).toEqual([[1, 2, 3], []]);
  expect(hub.connections).toBe(1);
});

test("a new tab gets what came after its lastId from the leader, and nothing old without one", async () => {
  const { page, hub, openTab, server } = await openLive();
  await untilOpen(page);
  hub.tick(1, 2, 3);
  await until(page, "ticks").toEqual([1, 2, 3]);
  const plain = await openTab();
  const home = server.routes["/"];
  server.routes["/"] = { ...home, body: home.body.replace(LIVE, LIVE.replace("></", ' data-last-id="1"></')) };
  const rendered = await openTab();
  hub.tick(4);
  await until(plain, "[ticks, events]").toEqual([[4], []]);
  await until(rendered, "[ticks, events]").toEqual([[2, 3, 4], []]);
});

test("a tab that is further behind than the leader remembers is told so, and goes on", async () => {
  const { page, hub, openTab } = await openLive();
  await untilOpen(page);
  const second = await openTab();
  hub.tick(1);
  await until(second, "ticks").toEqual([1]);
  await freeze(second);
  hub.tick(...upTo(1100, 2));
  await until(page, "ticks.length").toBe(1100);
  await thaw(second);
  await until(second, "events").toEqual(["missed"]);
  hub.tick(1101);
  await until(second, "ticks").toEqual([1, 1101]);
});

test("a leader that is behind repeats nothing to a tab that is ahead", async () => {
  const { page, hub, openTab, server } = await openLive();
  await untilOpen(page);
  const second = await openTab();
  hub.tick(1);
  await until(second, "ticks").toEqual([1]);
  await freeze(second);
  hub.tick(2, 3);
  await until(page, "ticks").toEqual([1, 2, 3]);
  await freeze(page);
  // The server is slow to send again what the first tab has had.
  server.routes["/events"] = (_, response) => hub.route({ headers: {} }, response);
  await thaw(second);
  await untilOpen(second);
  await thaw(page);
  await untilOpen(page);
  for (const n of [2, 3, 4]) hub.write(`id: ${n}\nevent: tick\ndata: {"n": ${n}}\n\n`);
  for (const tab of [page, second]) await until(tab, "[ticks, events]").toEqual([[1, 2, 3, 4], []]);
});

test("ids that start anew, or come twice, are no repeats", async () => {
  const { page, hub, openTab } = await openLive();
  await untilOpen(page);
  const second = await openTab();
  for (const [n, id] of ["1", "2", "1", "1", "", "2"].entries()) hub.write(`id:${id}\nevent:tick\ndata:{"n":${n}}\n\n`);
  for (const tab of [page, second]) await until(tab, "[ticks, events]").toEqual([upTo(5, 0), []]);
});

test("a stop holds for all tabs and their next leader, until a page is loaded", async () => {
  const { page, hub, openTab, server } = await openLive();
  await untilOpen(page);
  const second = await openTab();
  server.routes["/events"] = { status: 401 };
  hub.drop();
  await until(second, "states.at(-1)").toBe("stopped 401");
  server.routes["/events"] = hub.route;
  await page.close();
  await until(second, "navigator.locks.query().then(({ pending }) => pending)").toEqual([]);
  await second.waitForTimeout(200);
  expect(hub.connections).toBe(0);
  await openTab();
  await untilOpen(second);
});

test.each([
  ["server-sent events", false, 1],
  ["a WebSocket", true, 2],
])("1,000 messages reach 5 tabs once each and in order, through faults, over %s", async (_, overSocket, seed) => {
  const { hub, openTab } = await serveLive({ overSocket, body: LIVE.replace("></", ' data-max-retry-delay="80"></') });
  const context = await everydayBrowser();
  const tabs = [];
  while (tabs.length < 5) tabs.push(await openTab(context));
  hub.tick(1);
  for (const tab of tabs) await until(tab, "ticks").toEqual([1]);

  const isLeader = (tab) =>
    tab.evaluate(() =>
      navigator.locks.request("me", async () => {
        const { held } = await navigator.locks.query();
        return held.length === 2 && held[0].clientId === held[1].clientId;
      }),
    );
  const findLeader = async () => {
    for (;;) for (const tab of tabs) if (await isLeader(tab)) return tab;
  };
  // Each starts a fault and leaves it to run while messages go on.
  const faults = {
    drop: () => hub.drop(),
    cut() {
      if (!overSocket) hub.write('id: 5000\nevent: tick\ndata: {"n"');
      hub.drop();
    },
    async freeze(tab) {
      await freeze(tab);
      await tab.waitForTimeout(40);
      await thaw(tab);
    },
  };
  const random = fc.sample(fc.noBias(fc.nat(99)), { seed, numRuns: 1000 });
  let underWay = Promise.resolve();
  const inTurn = (fault) => (underWay = underWay.then(fault));
  const closeLeader = async () => tabs.splice(tabs.indexOf(await findLeader()), 1)[0].close();

  for (const n of upTo(1000, 2)) {
    hub.tick(n);
    const roll = random[n - 1];
    if (n % 250 === 0 && n < 1000) inTurn(closeLeader);
    else if (roll < 2) faults.drop();
    else if (roll < 3) faults.cut();
    else if (roll < 4) inTurn(async () => faults.freeze(await findLeader()));
    else if (roll < 5) inTurn(() => faults.freeze(tabs[n % tabs.length]));
    if (n % 3 === 0) await new Promise((resolve) => setTimeout(resolve, 10));
    if (n % 250 === 125) await underWay;
  }
  await underWay;

  expect(tabs).toHaveLength(2);
  for (const tab of tabs) await until(tab, "[ticks, events]").toEqual([upTo(1000), []]);
  expect(hub.resumedFrom.length).toBeGreaterThan(10);
  await expect.poll(() => hub.connections).toBe(1);
});
