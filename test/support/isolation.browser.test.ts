import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { newPage } from "./browser.js";
import { borrowTab } from "./profiles.js";
import { serve } from "./server.js";

// One origin for every test, which is the worst case.
let server: Awaited<ReturnType<typeof serve>>;
let version = 0;
beforeAll(async () => {
  server = await serve({
    "/": '<!doctype html><script src="/cached.js"></script><button>Press</button>',
    "/cached.js": () => ({ headers: { "cache-control": "max-age=600" }, body: `window.version = ${++version}` }),
    "/worker.js": "",
  });
});
afterAll(() => server.close());

async function expectNothingLeft({ page, context }) {
  const expected = version + 1;
  await page.goto(server.origin);
  const found = await page.evaluate(async () => ({
    version,
    stored: [localStorage.length, sessionStorage.length, document.cookie, window.name],
    databases: [await indexedDB.databases(), await caches.keys(), await navigator.serviceWorker.getRegistrations()],
    history: history.length,
    location: (await navigator.permissions.query({ name: "geolocation" })).state,
    emulated: [innerWidth, matchMedia("(prefers-color-scheme: dark)").matches, navigator.onLine],
    clockWorks: Date.now() > 1e12,
    injected: "injected" in window,
    focused: document.hasFocus(),
  }));
  expect(found).toEqual({
    version: expected,
    stored: [0, 0, "", ""],
    databases: [[], [], []],
    history: 2,
    location: "prompt",
    emulated: [1280, false, true],
    clockWorks: true,
    injected: false,
    focused: true,
  });
  expect(context.pages()).toEqual([page]);
}

async function store({ page, context }) {
  await page.evaluate(async () => {
    localStorage.now = sessionStorage.now = window.name = "kept";
    addEventListener("pagehide", () => localStorage.setItem("late", "kept"));
    // biome-ignore lint/suspicious/noDocumentCookie: it is what pages do
    document.cookie = "kept=1; max-age=600";
    history.pushState(null, "", "/further");
    await new Promise((opened) => indexedDB.open("kept").addEventListener("success", opened));
    await caches.open("kept");
    await navigator.serviceWorker.register("/worker.js");
  });
  await context.newPage();
}

describe.each([
  ["what a page stores", true, store, { colorScheme: "dark", viewport: { width: 400, height: 400 } }],
  ["a stopped clock", false, ({ page }) => page.clock.setFixedTime(0)],
  ["a permission", false, ({ page }) => page.context().grantPermissions(["geolocation"])],
  ["a script for every page", false, ({ context }) => context.addInitScript("window.injected = true")],
])("%s", (_, reused, leave, options) => {
  let earlier: unknown;

  test("is left by one test", async () => {
    const opened = await newPage(options);
    earlier = opened.context;
    expect((await opened.page.goto(server.origin)).ok()).toBe(true);
    await leave(opened);
  });

  test("does not reach the next", async () => {
    const opened = await newPage();
    await expectNothingLeft(opened);
    expect(opened.context === earlier, "the profile is used again").toBe(reused);
  });
});

describe("a tab that is on its way to another page", () => {
  test("is closed when its test ends", async () => {
    // The close must fall between the answer and its commit, so several gaps are tried.
    for (const gap of [1, 4]) {
      const { page, release } = await borrowTab();
      await page.goto(server.origin);
      await new Promise((resolve) => {
        server.routes["/next"] = () => {
          setTimeout(resolve, gap);
          return "Next";
        };
        page.evaluate(() => void setTimeout(() => location.assign("/next")));
      });
      await release({ failed: false });
      expect(page.isClosed()).toBe(true);
    }
  });

  test("does not reach the next", async () => expectNothingLeft(await newPage()));
});

test("two pages of one test share nothing", async () => {
  const first = await newPage();
  await first.page.goto(server.origin);
  await store(first);
  await expectNothingLeft(await newPage());
});
