import { expect, test } from "vitest";
import { axeFindings } from "../../../../test/support/axe.js";
import { openPage } from "../../../../test/support/browser.js";

const row = (...cells) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join("")}</tr>`;
const PEOPLE = `<thead><tr><th>Name</th><th>Owed</th><th data-sort-type="none">Actions</th></tr></thead>
  <tbody>${row("Cy", "1,200", "<button>Edit</button>")}${row("Ann", "", "<input aria-label=Note>")}${row("Bob", "-4", "")}</tbody>`;
const table = (inside = PEOPLE, attributes = "") =>
  `<main><h1>People</h1><table class="fn-sorter" ${attributes}>${inside}</table></main>`;
const firsts = (page) => page.locator("tbody tr > :first-child").allTextContents();
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const call = (page, method, ...args) =>
  page.evaluate(
    ([method, args]) => fnbus.instance(document.querySelector(".fn-sorter"), "sorter")[method](...args),
    [method, args],
  );

test("headers are buttons that sort, by keyboard too, and teardown undoes it all", async () => {
  const { page } = await openPage({
    body: table(),
    script: `window.heard = []; fnbus.bus.on("sorted", (e) => heard.push(e.detail))`,
  });
  expect(await page.locator("th button").allTextContents()).toEqual(["Name", "Owed"]);
  await press(page, "Name");
  expect(await firsts(page)).toEqual(["Ann", "Bob", "Cy"]);
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  expect(await firsts(page)).toEqual(["Bob", "Cy", "Ann"]);
  await page.keyboard.press("Space");
  expect(await firsts(page)).toEqual(["Cy", "Bob", "Ann"]);
  expect(await page.locator("[aria-sort]").allTextContents()).toEqual(["Owed"]);
  expect(await page.locator("[aria-sort]").getAttribute("aria-sort")).toBe("descending");
  await expect.poll(() => page.getByRole("status").textContent()).toBe("Sorted by Owed, descending");
  expect(await page.evaluate(() => heard.at(-1))).toEqual({ by: "Owed", order: "descending" });
  expect(await axeFindings(page)).toEqual([]);

  const [left, original] = await page.evaluate((html) => {
    fnbus.stop();
    return [document.body.innerHTML, Object.assign(document.createElement("div"), { innerHTML: html }).innerHTML];
  }, table());
  expect(left).toBe(original);
});

test("rows keep their instances, their focus and their filter", async () => {
  const { page } = await openPage({
    body: `<input class="fn-filter" data-list="table">${table(PEOPLE.replaceAll("<tr><td>", '<tr class="fn-probe"><td>'))}`,
    script: `window.log = []; addEventListener("focusout", () => log.push("blur"));
      fnbus.define("probe", class extends fnbus.Behaviour { setup() { log.push("setup") } teardown() { log.push("teardown") } })`,
  });
  await page.getByLabel("Note").focus();
  for (const order of ["ascending", "descending"]) await call(page, "sort", 1, order);
  expect(await firsts(page)).toEqual(["Cy", "Bob", "Ann"]);
  expect(await page.evaluate(() => [log, document.activeElement.ariaLabel])).toEqual([
    ["setup", "setup", "setup"],
    "Note",
  ]);

  await page.fill(".fn-filter", "b");
  await page.evaluate(
    (html) => document.querySelector("tbody").insertAdjacentHTML("beforeend", html),
    row("Abe", 1, "") + row("Di", 1, ""),
  );
  await press(page, "Name");
  expect(await page.locator("tbody tr:visible > :first-child").allTextContents()).toEqual(["Abe", "Bob"]);
  await page.fill(".fn-filter", "");
  expect(await page.locator("tbody tr:visible > :first-child").allTextContents()).toEqual([
    "Abe",
    "Ann",
    "Bob",
    "Cy",
    "Di",
  ]);
});

test("stays sorted as rows come and change, and as the whole content is replaced", async () => {
  const { page } = await openPage({ body: table("", 'data-sort-by="name"') });
  const fill = () => page.evaluate((html) => (document.querySelector("table").innerHTML = html), PEOPLE);
  await fill();
  expect(await firsts(page)).toEqual(["Ann", "Bob", "Cy"]);
  await page.evaluate(() => (document.querySelector("td").firstChild.data = "Zed"));
  expect(await firsts(page)).toEqual(["Bob", "Cy", "Zed"]);
  await page.evaluate(() => (document.querySelector("table").dataset.sortOrder = "descending"));
  await fill();
  expect(await firsts(page)).toEqual(["Cy", "Bob", "Ann"]);
  expect(await page.locator("[aria-sort=descending] button").textContent()).toBe("Name");
  await call(page, "reset");
  expect(await firsts(page)).toEqual(["Cy", "Ann", "Bob"]);
  expect(await page.locator("[aria-sort]").count()).toBe(0);
});

test("spans, header groups, several bodies and rows that belong together", async () => {
  const { page } = await openPage({
    body: table(
      `<thead><tr><th rowspan=2>Name</th><th colspan=2>Score</th></tr><tr><th>Low</th><th>High</th></tr>
      <tr><td><input></td><th>kg</th><td></td></tr></thead>`.replace("<th>kg</th>", "<td>kg</td>") +
        `<tbody><tr><th colspan=3>North</th></tr>${row("a", 1, 30)}<tr data-fnbus-row=follow><td colspan=3>about a</td></tr>
        <tr><td colspan=2>b</td><td>20</td></tr><tr><td rowspan=2>c</td><td>1</td><td>10</td></tr><tr><td>c2</td><td>99</td></tr>
        <tr><td colspan=3>more</td></tr></tbody>
      <tbody>${row("d", 1, 5)}<tr><th scope=row>e</th><td>1</td><td>4</td></tr><tr data-fnbus-row=fixed><td>sum</td><td>0</td><td>0</td></tr></tbody>`,
    ),
  });
  expect(await page.locator("th button").allTextContents()).toEqual(["Name", "Low", "High"]);
  await press(page, "High");
  expect(await firsts(page)).toEqual(["North", "c", "c2", "b", "a", "about a", "more", "e", "d", "sum"]);
});

test("a table with no thead, on a German page, with explicit values and hidden text", async () => {
  const { page } = await openPage({
    html: 'lang="de"',
    body: table(`<tr><th><input type=checkbox> Wer <a href="/hilfe">?</a></th><th data-sort-order=descending>Preis</th><th>Wann</th><th>Rang</th></tr>
      <tr><td><i hidden>z</i>a</td><td>1.200,50</td><td><time datetime="2024-05-01">gestern</time></td><td data-sort-value="1.500">x</td></tr>
      <tr><td>b</td><td>950</td><td><time datetime="2023-01-01T10:00Z">lange her</time></td><td><b data-sort-value="2">w</b></td></tr>`),
  });
  const order = async (name) => (await press(page, name).then(() => firsts(page))).slice(1).join();
  expect([
    await order("Wer"),
    await order("Wann"),
    await order("Preis"),
    await order("Preis"),
    await order("Rang"),
  ]).toEqual(["za,b", "b,za", "za,b", "b,za", "za,b"]);
  expect(await page.locator("button :is(a, input)").count()).toBe(0);
});

test("the server's aria-sort is the starting point, and a clone works on its own", async () => {
  const { page } = await openPage({ body: table(PEOPLE.replace("<th>Name", '<th aria-sort="ascending">Name')) });
  expect(await firsts(page)).toEqual(["Cy", "Ann", "Bob"]);
  await page.evaluate(() =>
    document.querySelector("table").replaceWith(document.querySelector("table").cloneNode(true)),
  );
  await page.evaluate(() =>
    document.querySelector("table").replaceWith(document.querySelector("table").cloneNode(true)),
  );
  await press(page, "Name");
  expect(await firsts(page)).toEqual(["Cy", "Bob", "Ann"]);
  expect(await page.locator("th button").count()).toBe(2);
});

test("lists sort themselves, or by their buttons", async () => {
  const item = (name, price) => `<li>${name} <span data-sort-key=price>${price}</span></li>`;
  const { page } = await openPage({
    body: `<ul id=plain class="fn-sorter"><li>b 10</li><li>b 9</li><li>Ä</li></ul>
      <form class="fn-sorter"><input name=querySelector><button data-sorter-part=button>Name</button><button data-sorter-part=button data-sort-key=price>Price</button>
      <ol>${item("Tea", "$10")}${item("Jam", "$12")}${item("Oil", "$9")}</ol></form>`,
  });
  expect(await page.locator("#plain li").allTextContents()).toEqual(["Ä", "b 9", "b 10"]);
  await press(page, "Price");
  expect(await page.locator("ol li").allTextContents()).toEqual(["Oil $9", "Tea $10", "Jam $12"]);
  await press(page, "Name");
  expect(await page.locator("ol li").allTextContents()).toEqual(["Jam $12", "Oil $9", "Tea $10"]);
  expect(await page.locator("[aria-pressed=true]").allTextContents()).toEqual(["Name"]);
});

test("mistakes are named, and the table goes on working", async () => {
  const { page, takeErrors } = await openPage({ body: table(PEOPLE, 'data-sort-by="Age"') });
  expect(await takeErrors()).toEqual([
    expect.stringContaining('nothing named "Age" to sort by. Its keys: "Name", "Owed"'),
  ]);
  await expect(call(page, "sort", "Name", "up")).rejects.toThrow('"up" is no order');
  await press(page, "Name");
  expect(await firsts(page)).toEqual(["Ann", "Bob", "Cy"]);
});

test("a note's number is no digit of the value before it", async () => {
  const noted = '3<a role="doc-noteref" href="#note"><sup>1</sup></a>';
  const { page } = await openPage({
    body: table(`<thead><tr><th>Size</th></tr></thead>${row(30)}${row(noted)}${row(4)}`),
  });
  await press(page, "Size");
  expect(await firsts(page)).toEqual(["31", "4", "30"]);
});
