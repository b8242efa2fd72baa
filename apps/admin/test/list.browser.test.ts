import { expect, test } from "vitest";
import { hasFocus } from "../../test/open.js";
import { FIRST, openAdmin } from "./open.js";

const markPage = (page) => page.evaluate(() => (window.isSamePage = true));
const isSamePage = (page) => page.evaluate(() => window.isSamePage);

test("search follows the typing, keeps the focus, and makes one history entry", async () => {
  const { page, names, sees, origin } = await openAdmin();
  await markPage(page);
  const search = page.getByRole("searchbox");
  await search.pressSequentially("cafe");
  await sees("1–3 of 3");
  await search.pressSequentially(" glass");
  await expect.poll(names).toEqual(["Glass café cup"]);
  expect([page.url(), await hasFocus(search), await isSamePage(page)]).toEqual([`${origin}/?q=cafe+glass`, true, true]);

  await page.goBack();
  await sees("1–10 of 60");
  expect([page.url(), await search.inputValue()]).toEqual([`${origin}/`, ""]);
});

test("paging works with Back, Forward and reload", async () => {
  const { page, link, sees, origin } = await openAdmin();
  await markPage(page);
  await link("Next").click();
  await sees("11–20 of 60");
  expect(await hasFocus(link("Next"))).toBe(true);
  await link("Page 6").click();
  await sees("51–60 of 60");
  expect([page.url(), await isSamePage(page)]).toEqual([`${origin}/?page=6`, true]);

  await page.goBack();
  await sees("11–20 of 60");
  await page.goForward();
  await sees("51–60 of 60");
  await page.reload();
  await sees("51–60 of 60");
  expect(await page.getByRole("heading", { level: 1 }).innerText()).toBe("Products");
  await page.goBack();
  await sees("11–20 of 60");
});

test("delete asks first, then refills the page and the totals", async () => {
  const { page, link, button, names, dialogs, sees, sql } = await openAdmin();
  await link(`Delete ${FIRST.name}`).click();
  await sees(`Delete ${FIRST.name}?`);
  await button("Cancel").click();
  await expect.poll(dialogs).toBe(0);
  expect(sql("SELECT id FROM products")).toHaveLength(60);

  await link(`Delete ${FIRST.name}`).click();
  await button("Delete").click();
  await sees(`Deleted ${FIRST.name}.`);
  await sees("1–10 of 59");
  expect(await names()).toHaveLength(10);
  expect(await names()).not.toContain(FIRST.name);
  expect(await page.locator("#totals dd").first().innerText()).toBe("59");
  expect(await page.evaluate(() => !!document.activeElement.closest("#results"))).toBe(true);
});

test("deleting the last row of a page shows the page before", async () => {
  const { page, link, button, sees, sql } = await openAdmin();
  sql("DELETE FROM products WHERE id < 10");
  await link("Page 6").click();
  await sees("51–51 of 51");
  await page.getByRole("link", { name: /^Delete/ }).click();
  await button("Delete").click();
  await sees("41–50 of 50");
});

test("a row that has gone or changed says so, and the list catches up", async () => {
  const { link, button, names, dialogs, sees, sql } = await openAdmin();
  sql("UPDATE products SET name = 'Renamed', revision = 2 WHERE id = ?", FIRST.id);
  await link(`Delete ${FIRST.name}`).click();
  await button("Delete").click();
  await sees("Renamed was changed after this page was loaded");
  await expect.poll(names).toContain("Renamed");

  sql("DELETE FROM products WHERE id = ?", FIRST.id);
  await link("Edit Renamed").click();
  await sees("There is no such product.");
  await sees("1–10 of 59");
  expect(await dialogs()).toBe(0);
});

test("a category is added and deleted in place", async () => {
  const { page, link, button, names, dialogs, sees } = await openAdmin("/categories");
  await markPage(page);
  await link("New category").click();
  await page.getByLabel("Category name").fill("Étagères");
  await button("Add category").click();
  await sees("Added the category Étagères.");
  expect([(await names())[0], await dialogs()]).toEqual(["Étagères", 0]);
  await link("Delete Étagères").click();
  await button("Delete").click();
  await expect.poll(names).not.toContain("Étagères");
  expect(await isSamePage(page)).toBe(true);
});

test("the ticked products are restocked or sold out from a menu", async () => {
  const { page, button, sees, sql } = await openAdmin("/?page=2");
  const stocks = () => sql("SELECT stock FROM products WHERE id BETWEEN 40 AND 50 ORDER BY id").map((row) => row.stock);
  const choose = async (count, action) => {
    await button(`${count} selected`).click();
    await page.getByRole("menuitem", { name: action }).click();
  };
  const before = stocks();
  await choose(0, "Add 10 to stock");
  await sees("Tick some products first.");

  await page.locator("#tick-50").click();
  await page.locator("#tick-48").click({ modifiers: ["Shift"] });
  await choose(3, "Add 10 to stock");
  await sees("Restocked 3 products.");
  expect(stocks()).toEqual(before.map((stock, at) => (at >= 8 ? stock + 10 : stock)));
  await button("0 selected").waitFor();

  await page.getByLabel("Select all").check();
  await choose(10, "Mark as sold out");
  await button("Set to zero").click();
  await expect.poll(() => page.locator("tbody .badge").allTextContents()).toEqual(Array(10).fill("Sold out"));
  expect(stocks()).toEqual([before[0], ...Array(10).fill(0)]);
  await sees("11–20 of 60");
});

test("Ctrl+K goes to the search field", async () => {
  const { page } = await openAdmin("/?q=oak");
  await page.keyboard.press("Control+k");
  await page.keyboard.type("cafe");
  expect(await page.getByRole("searchbox").inputValue()).toBe("cafe");
});

test("the page fetches the code of its own behaviours only", async () => {
  const { page } = await openAdmin();
  const files = (await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name))).join();
  expect(files).toMatch(/fnbus\.auto\.js.*auto\/live-/);
  expect(files).not.toMatch(/fnbus\.global|sorter|autosave/);
});

test("Enter on a ticked box runs no bulk action, and a search that takes the ticked rows away takes their count", async () => {
  const { page, button, sees, sql } = await openAdmin();
  await page.locator("#tick-60").check();
  await page.keyboard.press("Enter");
  await button("1 selected").waitFor();
  await page.getByRole("searchbox").fill("no such thing");
  await sees("Nothing matches");
  await button("0 selected").waitFor();
  expect(sql("SELECT revision FROM products WHERE id = 60")).toEqual([{ revision: 1 }]);
});

test("a product that is added on another page than its own is shown, and counted apart", async () => {
  const { page, link, button, field, fill, names, sees } = await openAdmin("/?page=2");
  await link("New product").click();
  await fill({ name: "Maple tray", sku: "TRAY-1", price: "1", stock: "1" });
  await field("category").selectOption("1");
  await button("Save").click();
  await sees("11–20 of 61, and 1 just added");
  expect([(await names()).length, await page.locator("tbody tr").first().innerText()]).toEqual([
    11,
    expect.stringMatching(/Maple tray.*just added/s),
  ]);
});
