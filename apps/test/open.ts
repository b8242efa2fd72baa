import type { BrowserContextOptions } from "playwright-core";
import { expect } from "vitest";
import { newPage } from "../../test/support/browser.js";
import { startSite } from "./site.js";

/** Starts both apps on a fresh database, and opens one of their pages in Chromium. */
export async function openSite(path: string, options: BrowserContextOptions = {}) {
  const site = await startSite();
  const opened = await newPage({ baseURL: site.origin, ...options });
  const { page } = opened;

  const hasScripts = options.javaScriptEnabled !== false;
  await page.goto(path);
  if (hasScripts) await prepare(page);
  return {
    ...site,
    ...opened,
    bound: () => hasScripts && whenBound(page),
    /** Another tab of the same browser profile. */
    async openTab(tabPath = path) {
      const tab = await opened.context.newPage();
      tab.on("pageerror", (error) => opened.errors.push(error.message));
      await tab.goto(site.origin + tabPath);
      await prepare(tab);
      return tab;
    },
  };
}

/** Behaviours are fetched on demand. This waits until each `fn-` class in the page has its instance. */
export function whenBound(page) {
  const isAllBound = () =>
    [...document.querySelectorAll("[class*=fn-]")].every((element) =>
      [...element.classList].every((name) => !name.startsWith("fn-") || window.fnbus?.instance(element, name.slice(3))),
    );
  return expect.poll(() => page.evaluate(isAllBound), { timeout: 15_000 }).toBe(true);
}

export async function prepare(page) {
  await whenBound(page);
  // On a loaded machine, a toast could come and go before a test has looked.
  await page.evaluate(() => {
    for (const toast of document.querySelectorAll(".fn-toast")) fnbus.instance(toast, "toast").option("duration", 0);
  });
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
