import { setTimeout as sleep } from "node:timers/promises";
import { afterAll, beforeAll, expect, inject, onTestFinished } from "vitest";
import { type PageOptions, pageHtml, STRICT_CSP } from "../support/page.js";
import { type Route, serve } from "../support/server.js";
import type { Driver, Tab } from "./driver.js";

const DRIVERS = { firefox: () => import("./firefox.js"), webkit: () => import("./webkit.js") };

export const engine: keyof typeof DRIVERS = inject("engine");

// The first script of each page.
const WATCH = `window.errors = [];
  addEventListener("error", ({ message }) => errors.push(message));
  addEventListener("unhandledrejection", ({ reason }) => errors.push(String(reason)));
  addEventListener("securitypolicyviolation", (event) => errors.push("CSP: " + event.violatedDirective));`;

let driver: Driver;
beforeAll(async () => {
  driver = await (await DRIVERS[engine]()).start();
  console.log(driver.version);
});
afterAll(() => driver?.close());

/** A few of Playwright's methods. None waits for its element: use `until` first. Selectors are plain CSS. */
function pageOf(tab: Tab) {
  /** Runs an expression, or a function with arguments. Values cross as JSON, so that every engine gives the same. */
  async function evaluate(code: string | ((...args: never[]) => unknown), ...args: unknown[]) {
    const expression = typeof code === "string" ? code : `(${code})(...${JSON.stringify(args)})`;
    const json = await tab.evaluate(`Promise.resolve((${expression})).then((value) => JSON.stringify({ value }))`);
    return JSON.parse(json as string).value;
  }
  const focus = (selector: string) => evaluate((selector) => document.querySelector(selector).focus(), selector);
  const keyboard = {
    /** `Enter`, `a`, `Shift+Tab`. */
    press: (chord: string) => tab.press(chord.split(/\+(?=.)/)),
    async type(text: string) {
      for (const character of text) await tab.press([character]);
    },
  };
  const type = (selector: string, text: string) => focus(selector).then(() => keyboard.type(text));
  return { goto: tab.goto, click: tab.click, hover: tab.hover, evaluate, focus, type, keyboard };
}

const ANSWER_WAIT_MS = 3_000;

/** Polls a page. WebKit never answers a script whose page goes into the back/forward cache, so that one is given up. */
function poll(read: () => Promise<unknown>) {
  const giveUp = async () => {
    await sleep(ANSWER_WAIT_MS, undefined, { ref: false });
    throw new Error(`The page did not answer in ${ANSWER_WAIT_MS} ms.`);
  };
  return expect.poll(() => Promise.race([read(), giveUp()]));
}

interface OpenOptions extends PageOptions {
  routes?: Record<string, Route>;
  /** JavaScript that runs in the head, after the scripts. */
  script?: string;
  /** `false` sends no policy. */
  csp?: boolean;
}

/** Serves a page on a loopback port of its own, so with empty storage. The test fails on errors left in `errors`. */
export async function openPage({ routes, script = "", csp = true, ...options }: OpenOptions) {
  const head = `<script src="/watch.js"></script>${options.head ?? ""}`;
  const scripts = [...(options.scripts ?? ["/fnbus.global.js"]), "/test-script.js"];
  const server = await serve({
    "/": {
      headers: csp ? { "content-security-policy": STRICT_CSP } : {},
      body: pageHtml({ ...options, head, scripts }),
    },
    "/watch.js": WATCH,
    "/test-script.js": script,
    ...routes,
  });
  const tab = await driver.newTab();
  const page = pageOf(tab);
  onTestFinished(async () => {
    const errors = await page.evaluate("window.errors ?? []").finally(() => tab.close().finally(server.close));
    expect(errors, "errors in the page").toEqual([]);
  });
  await page.goto(server.origin);
  if (options.jquery) await page.evaluate("new Promise((ready) => jQuery(() => ready()))");
  server.requests.length = 0;

  /** The text of each match that is shown. */
  const shown = (selector: string): Promise<string[]> =>
    page.evaluate(
      (selector) =>
        [...document.querySelectorAll(selector)]
          .filter((it) => it.checkVisibility())
          .map((it) => it.textContent.trim()),
      selector,
    );
  return {
    page,
    server,
    shown,
    until: (expression: string) => poll(() => page.evaluate(expression)),
    untilShown: (selector: string) => poll(() => shown(selector)),
  };
}
