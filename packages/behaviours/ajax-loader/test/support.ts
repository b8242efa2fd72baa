import { expect } from "vitest";
import { openPage } from "../../../../test/support/browser.js";

export const RECORDER = `
  window.seen = [];
  window.once = (type, listener) => fnbus.bus.on(type, listener, { once: true });
  fnbus.bus.on("*", (event) => {
    if (/^(saved|failed|content|decided|(before|after|error)_load)$/.test(event.type)) seen.push(event);
  });`;

/** Opens a page that records the loader's events. */
export async function open(body: string, routes = {}, { script = "", ...options } = {}) {
  const opened = await openPage({
    body,
    routes,
    script: options.scripts?.length === 0 ? script : RECORDER + script,
    ...options,
  });
  const { page } = opened;
  const count = (type) => page.evaluate((type) => seen.filter((event) => event.type === type).length, type);
  const ended = async () => (await count("after_load")) + (await count("error_load"));
  /** Does something, and waits until this many more loads have ended. */
  const loading = async (action, loads = 1) => {
    const before = await ended();
    await action();
    await expect.poll(ended).toBe(before + loads);
  };
  return {
    ...opened,
    count,
    loading,
    /** Clicks, and waits for the load that it starts. */
    click: (selector) => loading(() => page.click(selector)),
    /** One key of the detail of each such event so far. */
    details: (type, key) =>
      page.evaluate(([type, key]) => seen.filter((e) => e.type === type).map((e) => e.detail[key]), [type, key]),
    html: (selector) => page.innerHTML(selector),
    focused: () => page.evaluate(() => document.activeElement.id || document.activeElement.getAttribute("name")),
    stuck: () => page.locator(".fnbus-loading, [aria-busy], [aria-disabled], .fnbus-progress").count(),
  };
}

/** A route that answers only when the test says so. */
export function gate() {
  const waiting = [];
  const route = (request, response) =>
    new Promise((answer) => {
      const entry = { request, answer, isClosed: false };
      response.on("close", () => (entry.isClosed = true));
      waiting.push(entry);
    });
  const arrived = async (count = 1) => {
    await expect.poll(() => waiting.length).toBe(count);
    return waiting[count - 1];
  };
  return { route, waiting, arrived };
}

export const typed = (type, body, status = 200) => ({ status, headers: { "content-type": type }, body });
export const redirect = (location, status = 302) => ({ status, headers: { location } });
export const wholePage = (body, title = "Whole") =>
  `<!doctype html><html><head><title>${title}</title></head><body>${body}</body></html>`;
export const sent = (server) =>
  server.requests.map(({ method, url, body }) => `${method} ${url.pathname}${url.search} ${body}`.trim());

/** The tags of a page that has fnbus.auto.js, and records the loader's events. It needs the route `/recorder.js`. */
export const AUTO_TAGS =
  '<script type="module" src="/fnbus.auto.js"></script><script defer src="/recorder.js"></script>';

/** Resolves once the code for every `fn-` class in the page has come. */
export function whenBound(page) {
  return page.waitForFunction(() =>
    [...document.querySelectorAll("[class*=fn-]")].every((element) =>
      element.className.match(/(?<=\bfn-)\w+/g).every((name) => fnbus.instance(element, name)),
    ),
  );
}

/** As `open`, through the file that sites load. */
export async function openAuto(body, routes = {}, { head = "", scripts = [], ...options } = {}) {
  const tags = scripts.map((url) => `<script src="${url}"></script>`).join("");
  const all = { "/recorder.js": RECORDER, ...routes };
  const opened = await open(body, all, { scripts: [], head: head + tags + AUTO_TAGS, ...options });
  await whenBound(opened.page);
  opened.server.requests.length = 0;
  const warnings = [];
  opened.page.on("console", (message) => message.type() === "warning" && warnings.push(message.text()));
  return {
    ...opened,
    warnings,
    notices: () => opened.page.locator(".fnbus-notice").allTextContents(),
    dialogs: () => opened.page.locator("dialog[open]").count(),
  };
}
