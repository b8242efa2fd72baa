import type { BrowserContextOptions } from "playwright-core";
import { newPage } from "../../test/support/browser.js";
import { startSite } from "./site.js";

/** Starts both apps on a fresh database, and opens one of their pages in Chromium. */
export async function openSite(path: string, options: BrowserContextOptions = {}) {
  const site = await startSite();
  const opened = await newPage({ baseURL: site.origin, ...options });
  const { page } = opened;

  /** jQuery starts the first scan on a timer. */
  const bound = () =>
    options.javaScriptEnabled === false ||
    page.evaluate(() => window.jQuery && new Promise((ready) => jQuery(() => ready())));

  await page.goto(path);
  await bound();
  // On a loaded machine, a toast could come and go before a test has looked.
  if (options.javaScriptEnabled !== false) {
    await page.evaluate(() => fnbus.instance(document.querySelector(".fn-toast"), "toast").option("duration", 0));
  }
  return { ...site, ...opened, bound };
}

export const NARROW = { viewport: { width: 360, height: 740 } };

/** Each colour scheme and each layout, once. */
export const LOOKS = [
  ["light and wide", { colorScheme: "light" }],
  ["dark and narrow", { colorScheme: "dark", ...NARROW }],
] as const;

export function scrollsSideways(page) {
  return page.evaluate(() => document.documentElement.scrollWidth > document.documentElement.clientWidth);
}

export function hasFocus(locator) {
  return locator.evaluate((element) => element === document.activeElement);
}
