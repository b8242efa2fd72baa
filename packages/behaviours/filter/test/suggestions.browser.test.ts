import { expect, test } from "vitest";
import { axeFindings } from "../../../../test/support/axe.js";
import { openPage } from "../../../../test/support/browser.js";

const TOWNS = '<li>Bern</li><li aria-disabled="true">Berlin</li><li data-filter-value="BGO">Bergen</li><li>Łódź</li>';
const combobox = (attributes = "", items = TOWNS) => `<main><h1>Trip</h1><form action="/go"><label for="q">Town</label>
  <input id="q" name="q" class="fn-filter" data-list="#list" data-suggest="" ${attributes}><ul id="list" hidden="">${items}</ul><button>Go</button></form></main>`;
const options = (page) => page.getByRole("option").allTextContents();
const state = (page) =>
  page.evaluate(() => [
    q.value,
    q.ariaExpanded,
    document.getElementById(q.getAttribute("aria-activedescendant"))?.textContent,
  ]);

test("the keyboard pattern", async () => {
  const { page, server } = await openPage({
    body: combobox(),
    script: `window.heard = []; fnbus.bus.on("picked change", (e) => heard.push(e.type))`,
  });
  const press = (key) => page.keyboard.press(key).then(() => state(page));
  await page.getByRole("combobox", { name: "Town" }).focus();
  expect(await options(page)).toEqual([]);
  expect(await press("Alt+ArrowDown")).toEqual(["", "true", undefined]);
  expect(await press("Alt+ArrowUp")).toEqual(["", "false", undefined]);
  expect(await press("ArrowUp")).toEqual(["", "true", "Łódź"]);
  expect(await press("b")).toEqual(["b", "true", undefined]);
  expect(await options(page)).toEqual(["Bern", "Berlin", "Bergen"]);
  await expect.poll(() => page.getByRole("status").textContent()).toBe("3 results");
  for (const active of ["Bern", "Bergen", "Bern"]) expect(await press("ArrowDown")).toEqual(["b", "true", active]);
  expect(await page.getByRole("listbox", { name: "Town" }).getByRole("option", { selected: true }).textContent()).toBe(
    "Bern",
  );
  expect(await axeFindings(page, { rules: { region: { enabled: false } } })).toEqual([]);
  expect(await press("End")).toEqual(["b", "true", undefined]);
  expect(await press("Escape")).toEqual(["b", "false", undefined]);
  await press("ArrowUp");
  expect(await press("Enter")).toEqual(["BGO", "false", undefined]);
  expect(await page.evaluate(() => heard)).toEqual(["change", "picked"]);
  expect(server.requests).toEqual([]);

  await page.fill("#q", "zz");
  expect(await state(page)).toEqual(["zz", "false", undefined]);
  await page.fill("#q", "lodz");
  expect(await press("Tab")).toEqual(["lodz", "false", undefined]);
  expect(await page.evaluate(() => document.activeElement.textContent)).toBe("Go");
  await page.press("#q", "Enter");
  await expect.poll(() => server.requests[0]?.url.search).toBe("?q=lodz");
});

test("the pointer, the popup's place, and teardown while it is open", async () => {
  const { page } = await openPage({ body: combobox(), html: 'lang="en" dir="rtl"' });
  await page.click("#q");
  const [field, popup] = [await page.locator("#q").boundingBox(), await page.locator("#list").boundingBox()];
  expect(popup.y - field.y - field.height).toBeCloseTo(4, 0);
  expect(popup.x + popup.width).toBeCloseTo(field.x + field.width, 0);
  await page.getByText("Łódź").click();
  expect(await state(page)).toEqual(["Łódź", "false", undefined]);
  await page.keyboard.press("ArrowDown");
  const isRestored = await page.evaluate((html) => {
    fnbus.stop();
    return (
      document.body.isEqualNode(Object.assign(document.createElement("body"), { innerHTML: html })) ||
      document.body.innerHTML
    );
  }, combobox());
  expect(isRestored).toBe(true);
});

test("Escape closes the suggestions first, and the dialog around them next", async () => {
  const { page } = await openPage({ body: `<dialog>${combobox()}</dialog>` });
  await page.evaluate(() => document.querySelector("dialog").showModal());
  await page.keyboard.type("ber");
  await expect.poll(() => page.locator("dialog [role=status]").textContent()).toBe("3 results");
  await page.keyboard.press("Escape");
  expect([await options(page), await page.isVisible("dialog")]).toEqual([[], true]);
  await page.keyboard.press("Escape");
  expect(await page.isVisible("dialog")).toBe(false);
});

test("suggestions that arrive later show only while they are wanted", async () => {
  const { page } = await openPage({ body: combobox('data-min-chars="2"', "") });
  const answer = () => page.evaluate((html) => (list.innerHTML = html), TOWNS);
  await page.fill("#q", "b");
  await answer();
  expect(await options(page)).toEqual([]);
  await page.fill("#q", "bern");
  await page.keyboard.press("ArrowDown");
  await answer();
  expect([await options(page), await state(page)]).toEqual([["Bern"], ["bern", "true", undefined]]);
  await page.keyboard.press("Escape");
  await answer();
  expect(await options(page)).toEqual([]);
});

test("the arrows follow the order of suggestions that were moved", async () => {
  const { page } = await openPage({ body: combobox() });
  await page.click("#q");
  await page.evaluate(() => list.prepend(list.lastChild));
  await page.keyboard.press("ArrowDown");
  expect(await state(page)).toEqual(["", "true", "Łódź"]);
});

test("a clone that was taken while it was open starts closed, and works", async () => {
  const { page } = await openPage({ body: combobox() });
  await page.fill("#q", "ber");
  await page.keyboard.press("ArrowDown");
  await page.evaluate(() => document.querySelector("main").replaceWith(document.querySelector("main").cloneNode(true)));
  expect(await state(page)).toEqual(["ber", "false", undefined]);
  await page.press("#q", "ArrowUp");
  expect(await page.getByRole("option", { selected: true }).allTextContents()).toEqual(["Bergen"]);
});

test("a loader on the same field brings the suggestions, and a morph of the form leaves it working", async () => {
  const remote = combobox('data-url="/towns" data-trigger="input" data-target="#list"', "").replace(
    "fn-filter",
    "fn-filter fn-ajaxLoader",
  );
  const { page } = await openPage({
    body: `${remote}<a class=fn-ajaxLoader href="/form" data-target=main data-swap=morph>Again</a>`,
    routes: { "/towns": TOWNS, "/form": remote.replace("Trip", "Morphed") },
  });
  await page.click("a");
  await page.getByText("Morphed").waitFor();
  await page.getByRole("combobox").fill("berg");
  await expect.poll(() => options(page)).toEqual(["Bergen"]);
});
