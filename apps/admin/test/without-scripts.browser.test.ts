import { expect, test } from "vitest";
import { FIRST, openAdmin, PICTURE } from "./open.js";

const open = (path = "/") => openAdmin(path, { javaScriptEnabled: false });

test("searching and paging", async () => {
  const { page, link, button, names, sees } = await open();
  await page.getByRole("searchbox").fill("kitchen");
  await button("Search").click();
  await sees("1–10 of 12");
  await link("Next").click();
  await sees("11–12 of 12");
  expect(await names()).toEqual(["Enamel teapot", "Stoneware café cup"]);
  await link("Page 1").click();
  await sees("1–10 of 12");

  await page.getByRole("searchbox").fill("no such thing");
  await button("Search").click();
  await link("Show all products").click();
  await sees("1–10 of 60");
});

test("an edit is corrected, saved, and ends on the list that it began on", async () => {
  const { page, link, button, field, fill, names, sees, origin } = await open("/?q=kitchen&page=2");
  await link("Edit Enamel teapot").click();
  await link("Cancel").click();
  await link("Edit Enamel teapot").click();
  await fill({ name: "Enamel kettle", price: "free" });
  await button("Save").click();
  await sees("Enter a price");
  expect(await field("name").inputValue()).toBe("Enamel kettle");

  await fill({ price: "31" });
  await button("Save").click();
  await sees("Saved Enamel kettle.");
  expect(page.url()).toBe(`${origin}/?q=kitchen&page=2`);
  expect(await names()).toContain("Enamel kettle");
  await page.reload();
  expect(await page.getByText("Saved Enamel kettle.").count()).toBe(0);
});

test("a new product, with a picture and a new category", async () => {
  const { page, link, button, field, fill, sees } = await open("/?page=3");
  await link("New product").click();
  await fill({ name: "Maple tray", sku: "tray-1", "new-category": "Trays", price: "24.50", stock: "7" });
  await field("picture").setInputFiles(PICTURE);
  await button("Save").click();
  await sees("Added Maple tray.");
  const row = page.locator("tbody tr").first();
  expect(await row.innerText()).toMatch(/Maple tray\s+TRAY-1\s+Trays\s+\$24\.50\s+7 left/);
  await expect.poll(() => row.locator("img").evaluate((image) => image.naturalWidth)).toBe(8);
});

test("deleting asks on a page of its own", async () => {
  const { link, button, names, sees } = await open();
  await link(`Delete ${FIRST.name}`).click();
  await sees("This cannot be undone.");
  await link("Cancel").click();
  await link(`Delete ${FIRST.name}`).click();
  await button("Delete").click();
  await sees(`Deleted ${FIRST.name}.`);
  expect(await names()).not.toContain(FIRST.name);
});

test("a category is added and deleted", async () => {
  const { page, link, button, names, sees } = await open();
  await link("Categories").click();
  await link("New category").click();
  await button("Add category").click();
  await sees("Enter a name.");
  await page.getByLabel("Category name").fill("Trays");
  await button("Add category").click();
  await link("Delete Trays").click();
  await button("Delete").click();
  await sees("Deleted the category Trays.");
  expect(await names()).not.toContain("Trays");
});

test("a bulk action ends on the list that it began on", async () => {
  const { page, button, sees, origin } = await open("/?q=kitchen&page=2");
  await page.getByLabel("Select Enamel teapot").check();
  await button("Add 10 to stock").click();
  await sees("Restocked 1 product.");
  expect(page.url()).toBe(`${origin}/?q=kitchen&page=2`);
});
