import type { Page } from "playwright-core";

/** For `scripts`: the script-tag file, and a morph that is no part of fnbus. */
export const WITH_MORPH = ["/fnbus.global.js", "/node_modules/idiomorph/dist/idiomorph.js"];

/** Morphs an element's content to this markup. The page needs `WITH_MORPH`. */
export function morph(page: Page, selector: string, html: string) {
  return page.evaluate(
    ([selector, html]) => void Idiomorph.morph(document.querySelector(selector), html, { morphStyle: "innerHTML" }),
    [selector, html],
  );
}

export function insert(page: Page, selector: string, where: InsertPosition, html: string) {
  return page.$eval(selector, (element, [where, html]) => element.insertAdjacentHTML(where, html), [where, html]);
}

/** The ids of the matching elements that are drawn. */
export function shownIds(page: Page, selector: string) {
  return page.$$eval(selector, (all) => all.filter((element) => element.checkVisibility()).map(({ id }) => id));
}

export function focusedText(page: Page) {
  return page.evaluate(() => document.activeElement.textContent);
}

/** Stops fnbus. Gives an element's content and the expected markup in one form, with attributes in order of name. */
export function afterTeardown(page: Page, selector: string, html: string) {
  return page.evaluate(
    ([selector, html]) => {
      fnbus.stop();
      const outline = (node) =>
        node.attributes
          ? [node.localName, [...node.attributes].map(({ name, value }) => `${name}=${value}`).sort(), inside(node)]
          : node.data;
      const inside = (node) => [...node.childNodes].map(outline);
      const template = Object.assign(document.createElement("template"), { innerHTML: html });
      return { actual: inside(document.querySelector(selector)), expected: inside(template.content) };
    },
    [selector, html],
  );
}

/** Replaces the body with a copy, as Turbo does when it restores a page. */
export function restoreSnapshot(page: Page) {
  return page.evaluate(() => document.body.replaceWith(document.body.cloneNode(true)));
}
