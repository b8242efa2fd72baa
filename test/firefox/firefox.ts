import puppeteer, { type Browser } from "puppeteer-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { findBrowser } from "../../scripts/browsers.mjs";
import { type PageOptions, pageHtml, STRICT_CSP } from "../support/page.js";
import { type Route, serve } from "../support/server.js";

// Without these, Firefox keeps calling its maker's servers. The tests need no names looked up: they use 127.0.0.1.
const OFFLINE_PREFS = {
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.proxy.type": 0,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.prefetch-next": false,
  "app.normandy.enabled": false,
  "browser.region.update.enabled": false,
  "browser.region.network.url": "",
  "browser.topsites.contile.enabled": false,
  "datareporting.healthreport.uploadEnabled": false,
  "dom.push.connection.enabled": false,
  "extensions.blocklist.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "security.remote_settings.crlite_filters.enabled": false,
  "security.remote_settings.intermediates.enabled": false,
  "services.settings.server": "data:,#remote-settings-dummy/v1",
  "toolkit.telemetry.unified": false,
};

// The first script of each page.
const WATCH = `window.errors = [];
  addEventListener("error", ({ message }) => errors.push(message));
  addEventListener("unhandledrejection", ({ reason }) => errors.push(String(reason)));
  addEventListener("securitypolicyviolation", (event) => errors.push("CSP: " + event.violatedDirective));`;

let browser: Browser;
beforeAll(async () => {
  const executablePath = findBrowser("firefox");
  if (!executablePath) throw new Error("Firefox was not found. Run npm run test:firefox, or set FIREFOX_PATH.");
  browser = await puppeteer.launch({
    browser: "firefox",
    executablePath,
    extraPrefsFirefox: OFFLINE_PREFS,
    timeout: 100_000,
  });
});
afterAll(() => browser?.close());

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
  const page = await browser.newPage();
  onTestFinished(async () => {
    const errors = await page
      .evaluate("window.errors ?? []")
      .finally(() => Promise.all([page.close(), server.close()]));
    expect(errors, "errors in the page").toEqual([]);
  });
  await page.goto(server.origin, { timeout: 60_000 });
  if (options.jquery) await page.evaluate("new Promise((ready) => jQuery(() => ready()))");
  server.requests.length = 0;

  /** The text of each match that is shown. */
  const shown = (selector: string) =>
    page.$$eval(selector, (all) => all.filter((it) => it.checkVisibility()).map((it) => it.textContent.trim()));
  return {
    page,
    server,
    shown,
    until: (expression: string) => expect.poll(() => page.evaluate(expression)),
    untilShown: (selector: string) => expect.poll(() => shown(selector)),
  };
}
