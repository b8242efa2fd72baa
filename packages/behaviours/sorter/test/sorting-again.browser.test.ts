import { expect, test } from "vitest";
import { openPage } from "../../../../test/support/browser.js";

const table = (cells) =>
  `<table class="fn-sorter"><thead><tr><th>Value</th></tr></thead>
    <tbody>${cells.map((cell, index) => `<tr id=r${index}><td>${cell}</td></tr>`).join("")}</tbody></table>`;
const HELPERS = `window.sort = (order) => {
  fnbus.instance(document.querySelector("table"), "sorter").sort(1, order);
  return [...document.querySelectorAll("tbody tr")].map(({ id }) => Number(id.slice(1)));
};`;
const open = (cells, css = "", script = "") =>
  openPage({
    body: table(cells),
    head: '<link rel=stylesheet href="/site.css">',
    routes: { "/site.css": css },
    script: HELPERS + script,
  });
const ascending = (page) => page.evaluate(() => sort("ascending"));
const descending = (page) => page.evaluate(() => sort("descending"));

test("turning an unchanged column round reads no cell, and ties keep their order", async () => {
  const { page } = await open(["b", "a", "c", "a"]);
  await page.evaluate(() => {
    window.reads = 0;
    for (const cell of document.querySelectorAll("td")) {
      const text = cell.textContent;
      Object.defineProperty(cell, "textContent", { get: () => ++reads && text });
    }
  });
  expect(await ascending(page)).toEqual([1, 3, 0, 2]);
  expect(await descending(page)).toEqual([2, 0, 1, 3]);
  expect(await ascending(page)).toEqual([1, 3, 0, 2]);
  expect(await page.evaluate(() => reads)).toBe(4);
});

test.each([
  ["a field's value", ["<input value=a>", "b", "c"], () => (r0.querySelector("input").value = "z")],
  [
    "a restyled checkbox",
    ["<input type=checkbox class=gone>", "0.2", "0.5"],
    () => (r0.querySelector("input").checked = true),
  ],
  ["an icon's name", ["<img alt=a>", "b", "c"], () => (r0.querySelector("img").alt = "z")],
  ["a class in the cell", ["<i>a</i>z", "b", "c"], () => (r0.querySelector("i").className = "gone")],
  ["a class around the table", ["<i>a</i>z", "b", "c"], () => (document.body.className = "plain")],
])("a change of %s counts in the next sort", async (_, cells, change) => {
  const { page } = await open(cells, ".gone, .plain i { display: none }");
  expect(await ascending(page)).toEqual([0, 1, 2]);
  await page.evaluate(change);
  expect(await descending(page)).toEqual([0, 2, 1]);
});

test("what a media query hides counts in the next sort", async () => {
  const { page } = await open(["<i>a</i>z", "b", "c"], "@media (width < 500px) { i { display: none } }");
  expect(await ascending(page)).toEqual([0, 1, 2]);
  await page.setViewportSize({ width: 400, height: 600 });
  expect(await descending(page)).toEqual([0, 2, 1]);
});

test("a change in the same task as the next sort counts, and reset still finds the server's order", async () => {
  const { page } = await open(["b", "a", "c"]);
  const orders = await page.evaluate(() => {
    const first = sort("ascending");
    r1.cells[0].textContent = "z";
    return [first, sort("descending"), sort("ascending")];
  });
  expect(orders).toEqual([
    [1, 0, 2],
    [1, 2, 0],
    [0, 2, 1],
  ]);
  await page.evaluate(() => fnbus.instance(document.querySelector("table"), "sorter").reset());
  expect(await page.locator("td").allTextContents()).toEqual(["b", "z", "c"]);
  expect(await descending(page)).toEqual([1, 2, 0]);
});

const PROBE = `window.log = [];
  fnbus.define("probe", class extends fnbus.Behaviour {
    setup() { log.push("setup " + this.element.title) }
    teardown() { log.push("teardown " + this.element.title) }
  });
  window.probe = (title) => Object.assign(document.createElement("span"), { className: "fn-probe", title });`;
// Enough rows to be moved all at once.
const MANY = Array.from({ length: 300 }, (_, index) => `<span class="fn-probe">${index}</span>`);

test("many rows keep their instances, and what came or went just before the sort is followed", async () => {
  const { page } = await open(MANY, "", PROBE);
  const order = await page.evaluate(() => {
    const sorter = fnbus.instance(document.querySelector("table"), "sorter");
    log.length = 0;
    r5.cells[0].append(probe("new"));
    r6.remove();
    sorter.sort(1, "descending");
    r7.remove();
    sorter.reset();
    return sort("descending");
  });
  expect(order).toEqual([...MANY.keys()].filter((index) => index !== 6 && index !== 7).reverse());
  expect(await page.evaluate(() => log)).toEqual(["teardown ", "teardown ", "setup new"]);
});

test("what a custom element draws when many rows move is bound", async () => {
  const drawing = `customElements.define("x-drawn", class extends HTMLElement {
    connectedCallback() { this.replaceChildren(probe(this.drawings = (this.drawings ?? 0) + 1)) }
  });`;
  const { page } = await open(MANY.with(0, "0<x-drawn></x-drawn>"), "", PROBE + drawing);
  await page.evaluate(() => (log.length = 0));
  await descending(page);
  expect(await page.evaluate(() => log)).toEqual(["teardown 1", "setup 2"]);
});

test("a call comes after an option that was changed just before it", async () => {
  const { page } = await open(MANY);
  const first = await page.evaluate(() => {
    const table = document.querySelector("table");
    const sorter = fnbus.instance(table, "sorter");
    table.dataset.sortBy = "Value";
    sorter.sort(1, "descending");
    const afterSort = table.rows[1].id;
    table.dataset.sortOrder = "descending";
    sorter.reset();
    return [afterSort, table.rows[1].id];
  });
  expect(first).toEqual(["r299", "r0"]);
  expect(await page.locator("[aria-sort]").count()).toBe(0);
});
