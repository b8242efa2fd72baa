import { expect, test } from "vitest";
import { openPage } from "../../../../test/support/browser.js";
import { stylesheet } from "./support.js";

// A PDF names the links that it holds in plain text, which its words are not.
const lines = (name, count) =>
  Array.from({ length: count }, (_, line) => `<p><a href="/${name}-${line}">Line ${line}</a></p>`).join("");

test.each([
  ["modal", ""],
  ["drawer", "html, body { height: 100%; overflow: hidden } body { display: flex }"],
])("a long %s prints all its pages, and nothing of what is beneath", async (layout, css) => {
  const { page } = await openPage({
    ...stylesheet(css),
    body: `<main>${lines("page", 60)}<button id="outer" class="fn-overlay" data-source="#lower">Open</button></main>
      <template id="lower">${lines("lower", 2)}
        <button id="inner" class="fn-overlay" data-source="#upper" data-layout="${layout}">More</button></template>
      <template id="upper">${lines("upper", 120)}</template>`,
  });
  const printed = async () => {
    const links = (await page.pdf()).toString("latin1").match(/(?<=\/URI \(.*\/)\w+-\d+/g);
    return [...new Set(links)].map((link) => link.split("-")[0]);
  };
  await page.click("#outer");
  await page.click("#inner");
  await page
    .locator("dialog")
    .last()
    .evaluate((dialog) => dialog.scrollTo(0, 900));
  expect(await printed()).toEqual(Array(120).fill("upper"));
  await page.keyboard.press("Escape");
  expect(await printed()).toEqual(["lower", "lower"]);
});
