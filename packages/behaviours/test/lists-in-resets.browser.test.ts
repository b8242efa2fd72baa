// The sorter, the filter and footnotes under the stylesheets that sites have.
import { expect, test } from "vitest";
import { openPage } from "../../../test/support/browser.js";

const SHEETS = {
  Bootstrap: "/node_modules/bootstrap/dist/css/bootstrap.css",
  Tailwind: "/node_modules/tailwindcss/preflight.css",
};
const SITE_CSS = `main { padding: 1rem } th { text-transform: uppercase; color: #111 } td, th { padding: 0.3em 0.8em }
  #towns .d-flex { display: flex !important }`;
const BODY = `<main><article><p>Water boils at 100 °C.<span class="fn-footnote">At sea level.</span></p></article>
  <table class="fn-sorter" data-sort-by="Name"><thead><tr><th>Name<th>Owed<tbody><tr><td>Cy<td>$5<tr><td>Ann<td>$12</table>
  <label>Search <input id="search" class="fn-filter" data-list="#towns"></label>
  <ul id="towns"><li class="d-flex">Bern<li class="d-flex">Oslo</ul>
  <label>Town <input id="town" class="fn-filter" data-list="#choices" data-suggest></label>
  <ul id="choices" class="d-block" hidden><li>Bergen<li>Berlin<li>Bern</ul></main>`;

// After the kit's, so that they win wherever the weights are equal.
const open = (sheet, context?) =>
  openPage({
    body: BODY,
    head: [sheet, "/site.css"].map((url) => `<link rel="stylesheet" href="${url}">`).join(""),
    routes: { "/site.css": SITE_CSS },
    context,
  });
const styleOf = (page, selector, name, pseudo?) =>
  page.$eval(selector, (element, [name, pseudo]) => getComputedStyle(element, pseudo)[name], [name, pseudo]);

test.each(Object.keys(SHEETS))("under %s, hidden is hidden, and lists and headers keep their look", async (name) => {
  const { page } = await open(SHEETS[name]);
  await page.fill("#search", "os");
  expect(await page.locator("#towns li:visible, #choices:visible").allInnerTexts()).toEqual(["Oslo"]);
  await page.press("#town", "ArrowDown");
  expect(await page.getByRole("option").count()).toBe(3);
  expect(await styleOf(page, "#choices", "paddingLeft")).toBe("4px");
  expect(await styleOf(page, "#choices li", "paddingLeft")).toBe("10px");
  expect(await styleOf(page, "th button", "textTransform")).toBe("uppercase");
  expect(await styleOf(page, "th button", "marginLeft", "::after")).not.toBe("0px");
  expect(await styleOf(page, ".fnbus-footnote-item", "listStyleType")).toBe("decimal");
  expect(await styleOf(page, ".fnbus-footnote-list ol", "paddingLeft")).not.toBe("0px");
});

test("in dark forced colours, a sort arrow has the colour of its header's words", async () => {
  const { page } = await open(SHEETS.Bootstrap, { forcedColors: "active", colorScheme: "dark" });
  const words = await styleOf(page, "th button", "color");
  expect(words).toBe("rgb(255, 255, 255)");
  expect(await styleOf(page, "th button", "backgroundColor", "::after")).toBe(words);
});
