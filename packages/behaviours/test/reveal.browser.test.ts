import { expect, test } from "vitest";
import { openPage } from "../../../test/support/browser.js";

const tabs = (panels: Record<string, string>, attributes = "") =>
  `<div class="fn-tabs" ${attributes}><ul>${Object.keys(panels)
    .map((id) => `<li><a href="#${id}">${id}</a></li>`)
    .join("")}</ul>${Object.entries(panels)
    .map(([id, html]) => `<section id="${id}">${html}</section>`)
    .join("")}</div>`;
const toggle = (words, html, attributes = 'aria-expanded="false"') =>
  `<button type="button" class="fn-toggle" ${attributes}>${words}</button><div>${html}</div>`;
const field = (id, attributes = "") => `<input id="${id}" name="${id}" ${attributes}>`;
const form = (html, attributes = "") =>
  `<form id="form" method="post" action="/save" ${attributes}>${html}<button id="save">Save</button></form>`;
const focused = (page) => page.evaluate(() => document.activeElement.id);
const visibleFields = (page) => page.locator("input:visible").evaluateAll((all) => all.map(({ id }) => id));

test("each refused submit shows and focuses the first invalid field, however it is hidden", async () => {
  const deep = tabs({
    x: "",
    y: toggle("More", `<details><summary>Rare</summary>${field("deep", "required")}</details>`),
  });
  const { page } = await openPage({
    body: form(tabs({ a: field("name", "required"), b: deep, c: field("last", "required") })),
  });
  await page.click("#save");
  expect([await focused(page), await visibleFields(page)]).toEqual(["name", ["name"]]);
  await page.keyboard.type("Ada");
  await page.keyboard.press("Enter");
  expect([await focused(page), await visibleFields(page)]).toEqual(["deep", ["deep"]]);
  await page.keyboard.type("x");
  await page.getByRole("tab", { name: "a" }).click();
  await page.evaluate(() => document.forms[0].requestSubmit());
  expect([await focused(page), await visibleFields(page)]).toEqual(["last", ["last"]]);
});

test("a toggle alone opens too, also behind a confirm, and closes the rest of its group", async () => {
  const { page } = await openPage({
    body: form(
      toggle("One", field("one"), 'data-group="g"') + toggle("Two", field("two", "required"), 'data-group="g"'),
    ).replace('id="save"', 'id="save" class="fn-confirm"'),
  });
  expect(await visibleFields(page)).toEqual(["one"]);
  await page.click("#save");
  expect([await focused(page), await visibleFields(page)]).toEqual(["two", ["two"]]);
});

test("a page that checks its form at the start and at each edit opens nothing", async () => {
  const { page } = await openPage({
    body: form(tabs({ a: field("name"), b: field("other", "required") })),
    script: `const check = () => document.forms[0].checkValidity();
      addEventListener("load", check);
      addEventListener("input", () => { check(); window.checked = new Promise((done) => setTimeout(() => done(check()), 20)); });`,
  });
  await page.locator("#name").pressSequentially("Ada");
  expect(await page.evaluate(() => checked)).toBe(false);
  expect([await focused(page), await page.inputValue("#name")]).toEqual(["name", "Ada"]);
});

test("a remote tab is not loaded again over its invalid field", async () => {
  const { page, server } = await openPage({
    body: form(tabs({ a: "", b: "" }).replace('href="#b"', 'class="fn-ajaxLoader" href="/more#b"')),
    routes: { "/more": field("typed") + field("empty", "required") },
  });
  await page.getByRole("tab", { name: "b" }).click();
  await page.fill("#typed", "kept");
  await page.getByRole("tab", { name: "a" }).click();
  await page.evaluate(() => {
    window.requests = 0;
    fnbus.bus.on("request", () => requests++);
  });
  await page.click("#save");
  expect([await focused(page), await page.evaluate(() => requests)]).toEqual(["empty", 0]);
  expect(server.requests.filter(({ method }) => method === "POST")).toEqual([]);
});

const LOADER = 'class="fn-ajaxLoader" data-swap="outer"';
const content = ({ attributes = "", words = "" } = {}) =>
  words +
  tabs({ a: field("name"), b: field("city"), c: field("code") }, attributes) +
  toggle("More", field("first")) +
  toggle("More", field("second"));

test.each([
  ["a 422 keeps the chosen tab and the opened toggle", 422, {}, ["city", "second"]],
  ["a 422 that asks for another tab gets it", 422, { attributes: 'data-default-tab="c"' }, ["code", "second"]],
  ["a form that comes back saved starts afresh", 200, {}, ["name"]],
])("%s", async (_, status, changes, expected) => {
  const { page } = await openPage({
    body: form(content(), LOADER),
    routes: { "/save": { status, body: form(content({ ...changes, words: '<p id="answer">Answer</p>' }), LOADER) } },
  });
  await page.getByRole("tab", { name: "b" }).click();
  await page.getByRole("button", { name: "More" }).last().click();
  for (const _ of ["once", "again"]) {
    await page.evaluate(() => window.answer?.remove());
    await page.click("#save");
    await page.waitForSelector("#answer");
    expect(await visibleFields(page)).toEqual(expected);
  }
});

test("reveal opens what hides its target, and nothing else", async () => {
  const { page } = await openPage({ body: form(content()) });
  const reveal = (id) => page.evaluate((id) => fnbus.bus.emit("reveal", undefined, { target: window[id] }), id);
  await reveal("code");
  expect(await visibleFields(page)).toEqual(["code"]);
  await reveal("first");
  expect(await visibleFields(page)).toEqual(["code", "first"]);
});

test("a server's error in a hidden tab is shown and focused", async () => {
  const answer = form(content().replace('name="code"', 'name="code" aria-invalid="true"'), LOADER);
  const { page } = await openPage({
    body: form(content(), LOADER),
    routes: { "/save": { status: 422, body: answer } },
  });
  await page.click("#save");
  await expect.poll(() => focused(page)).toBe("code");
});
