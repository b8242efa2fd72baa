import type { Page } from "playwright-core";

/** Page script: `overlay(id)` gives an instance, and `log` lists the hooks and events of closing and opening. */
export const HELPERS = `
  window.overlay = (id) => fnbus.instance(document.getElementById(id), "overlay");
  window.log = [];
  fnbus.bus.on("after_open before_close after_close closed", ({ type, detail }) => {
    const value = { before_close: detail.args?.[0], after_close: detail.result, closed: detail.value }[type];
    log.push(value === undefined ? type : type + ":" + JSON.stringify(value));
  });`;

export const takeLog = (page: Page) => page.evaluate(() => log.splice(0));
export const focused = (page: Page) =>
  page.evaluate(
    () => document.activeElement.id || document.activeElement.ariaLabel || document.activeElement.localName,
  );
/** The names of the dialogs in the page, the top one last. */
export const dialogs = (page: Page) =>
  page.evaluate(() => [...document.querySelectorAll("dialog.fnbus-dialog")].map((dialog) => dialog.ariaLabel));
export const isLocked = (page: Page) =>
  page.evaluate(() =>
    [document.documentElement, document.body].some((e) => getComputedStyle(e).overflowY === "hidden"),
  );
export const stylesheet = (css: string) => ({
  head: '<link rel="stylesheet" href="/site.css">',
  routes: { "/site.css": css },
});
