import { expect, test } from "vitest";
import { bundle } from "../../../../test/support/assets.js";
import { openPage } from "../../../../test/support/browser.js";

const SCRIPT = 'import { placeHtml } from "fnbus/interfaces"; window.placeHtml = placeHtml;';

async function openWith(body) {
  const opened = await openPage({ body, scripts: [], script: await bundle(SCRIPT) });
  const place = (html, options = {}) =>
    opened.page.evaluate(
      async ([html, options]) => (await placeHtml(html, { owner: document.body, ...options })).map(({ id }) => id),
      [html, options],
    );
  return { ...opened, place };
}

test("it places content and data-fn-swap elements, keeps input, and names a mistake", async () => {
  const { page, place } = await openWith('<div id="box"><input name="q" value="0"></div><b id="n">0</b>');
  await page.fill("input", "typed");
  const html =
    '<p id="new"><input name="q" value="1"><a href="x"></a></p><b id="n" data-fn-swap>1</b><script>ran = 1</script>';
  expect(await place(html, { target: "#box", url: "http://127.0.0.1/a/" })).toEqual(["new", "n"]);
  expect([
    await page.inputValue("input"),
    await page.evaluate("document.activeElement.name"),
    await page.textContent("#n"),
    await page.locator("body script").count(),
  ]).toEqual(["typed", "q", "1", 0]);
  expect(await page.getAttribute("a", "href")).toBe("http://127.0.0.1/a/x");
  await expect(place("", { target: "#nope" })).rejects.toThrow('on <body>: the target "#nope" matches nothing');
});

test("a change that would take typed text away waits, and those behind it keep their order", async () => {
  const { page, place } = await openWith('<ul id="list"><li><input name="q"></li></ul><b id="n">0</b>');
  await page.fill("input", "typed");
  expect(await place('<ul id="list" data-fn-swap><li>1</li></ul><b id="n" data-fn-swap>1</b>')).toEqual(["n"]);
  await place("<li>2</li>", { target: "#list", swap: "append" });
  expect(await page.inputValue("input")).toBe("typed");
  await page.fill("input", "");
  await expect.poll(() => page.textContent("#list")).toBe("12");
});
