import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { openPage } from "../../../test/support/browser.js";

const fromPackage = (path) => readFileSync(new URL(`../../../node_modules/${path}`, import.meta.url), "utf8");
const RESETS = {
  Bootstrap: fromPackage("bootstrap/dist/css/bootstrap.css"),
  // Outside a layer, as Tailwind 3 has it, it weighs most.
  Tailwind: fromPackage("tailwindcss/preflight.css"),
};

const body = `<div class="fn-toast"></div>
  <div class="fn-tabs"><ul><li><a href="#a">Profile</a></li><li><a href="#b">Billing</a></li>
    <li><button aria-controls="c">History</button></li><li><button class="d-flex" hidden>Gone</button></li></ul>
    <section id="a">Name and address</section><section id="b" class="d-flex">Cards</section><section id="c"></section></div>
  <h3 class="fn-toggle">More</h3><p class="d-flex" hidden>Details</p>
  <button id="open" class="fn-overlay" data-source="#source">Open</button>
  <div id="source" class="d-none"><h2>Edit</h2><p>Some words.</p>
    <button id="ask" class="fn-confirm fn-tooltip" title="For good" data-heading="Delete this?" data-danger>Delete</button></div>`;

const BOX = ["padding", "margin", "border-top-width", "border-bottom-width", "border-left-width"];
const PARTS = {
  ".fnbus-tabs-list": [...BOX, "list-style-type"],
  ".fnbus-tabs-tab:not([hidden])": [...BOX, "color", "background-color", "text-decoration-line"],
  ".fnbus-tabs-panel, .fnbus-dialog, .fnbus-notices, .fnbus-notice, .fnbus-confirm-buttons": BOX,
  ".fnbus-dialog-panel": ["padding", "margin-left", "border-top-width", "background-color"],
  ".fnbus-confirm-heading": [...BOX, "font-size", "font-weight"],
  ".fnbus-confirm-message, .fnbus-confirm-yes, .fnbus-overlay-close": [...BOX, "color", "background-color"],
};

async function openAll(css: string, context = {}) {
  const { page } = await openPage({
    body,
    head: '<link rel="stylesheet" href="/site.css">',
    routes: { "/site.css": css },
    context: { reducedMotion: "reduce", viewport: { width: 520, height: 420 }, ...context },
  });
  await page.click("#open");
  await page.click("#ask");
  await page.evaluate(() => fnbus.bus.emit("failed", { message: "It could not be saved." }));
  return page;
}

const stylesOf = (page, parts) =>
  page.evaluate(
    (parts) =>
      Object.entries(parts).flatMap(([selector, names]) =>
        [...document.querySelectorAll(selector)].flatMap((element) =>
          names.map((name) => `${element.className} ${name}: ${getComputedStyle(element).getPropertyValue(name)}`),
        ),
      ),
    parts,
  );

test.each(Object.keys(RESETS))("%s's reset changes nothing of the kit's look, and hidden is hidden", async (name) => {
  const plain = await stylesOf(await openAll(""), PARTS);
  const page = await openAll(RESETS[name]);
  expect(await stylesOf(page, PARTS)).toEqual(plain);
  const stroke = await page.$eval(
    ".fnbus-overlay-close",
    (cross) => getComputedStyle(cross, "::before").borderTopWidth,
  );
  expect(stroke).toBe("2px");
  expect(await page.locator(".d-flex:visible").count()).toBe(0);
});

test("one class of the site's restyles a part, even from an earlier stylesheet", async () => {
  const { page } = await openPage({ body, csp: false });
  await page.evaluate(() => {
    const style = Object.assign(document.createElement("style"), { textContent: ".fnbus-tabs-list { padding: 7px }" });
    document.head.prepend(style);
  });
  expect(await stylesOf(page, { ul: ["padding"] })).toEqual(["fnbus-tabs-list padding: 7px"]);
});

test("in dark forced colours the selected tab alone is underlined, and boxes have an edge", async () => {
  const page = await openAll(RESETS.Bootstrap, { forcedColors: "active", colorScheme: "dark" });
  const edges = (selector) =>
    page.$$eval(selector, (elements) =>
      elements.map((element) => {
        const { borderBottomColor, borderBottomWidth } = getComputedStyle(element);
        return borderBottomWidth !== "0px" && borderBottomColor !== "rgb(0, 0, 0)";
      }),
    );
  expect(await edges(".fnbus-tabs-tab:not([hidden])")).toEqual([true, false, false]);
  expect(await edges(".fnbus-dialog-panel, .fnbus-notice")).toEqual([true, true, true]);
});
