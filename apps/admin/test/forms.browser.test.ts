import { expect, test } from "vitest";
import { hasFocus, whenBound } from "../../test/open.js";
import { FIRST, openAdmin, PICTURE } from "./open.js";

async function openEdit() {
  const admin = await openAdmin();
  await admin.link(`Edit ${FIRST.name}`).click();
  await admin.page.getByRole("dialog", { name: "Edit product" }).waitFor();
  return admin;
}

test("Edit loads the form into an overlay, and saving updates the row and closes it", async () => {
  const { page, link, button, field, fill, dialogs, sees, sql } = await openEdit();
  const totals = await page.locator("#totals").innerText();
  const nextRow = await page.locator("#product-59").elementHandle();
  expect([await field("name").inputValue(), await hasFocus(field("name"))]).toEqual([FIRST.name, true]);

  await fill({ name: "Slate pail, 5 ℓ", stock: "0" });
  await button("Save").click();
  await sees("Saved Slate pail, 5 ℓ.");
  await expect.poll(dialogs).toBe(0);
  expect(await page.locator("#product-60").innerText()).toMatch(/Slate pail, 5 ℓ.*Sold out/s);
  expect(await page.locator("#totals").innerText()).not.toBe(totals);
  expect(await nextRow.evaluate((row) => row.isConnected)).toBe(true);
  expect(sql("SELECT name FROM products WHERE id = 60")).toEqual([{ name: "Slate pail, 5 ℓ" }]);
  await expect.poll(() => hasFocus(link("Edit Slate pail, 5 ℓ"))).toBe(true);

  await page.keyboard.press("Enter");
  expect(await field("stock").inputValue()).toBe("0");
});

test("errors show in the overlay, with the focus on the first, and an upload outlives them", async () => {
  const { page, button, field, fill, dialogs, sees } = await openEdit();
  await fill({ price: "free", stock: "some" });
  await field("picture").setInputFiles(PICTURE);
  await button("Save").click();
  // A field's own check may show its error first, but only the save brings the picture.
  await page.getByAltText("The current picture").waitFor();
  await sees("Enter a price");
  expect([await dialogs(), await hasFocus(field("price")), await field("stock").inputValue()]).toEqual([
    1,
    true,
    "some",
  ]);

  await fill({ price: "5", stock: "5" });
  await button("Save").click();
  await expect.poll(() => page.locator("#product-60 img").evaluate((image) => image.naturalWidth)).toBe(8);
});

test("a file that is no picture is refused, and another can be chosen", async () => {
  const { page, button, field, sees } = await openEdit();
  await field("picture").setInputFiles({ name: "a.png", mimeType: "image/png", buffer: Buffer.from("text") });
  await button("Save").click();
  await sees("not a whole PNG");
  await field("picture").setInputFiles(PICTURE);
  await button("Save").click();
  await page.locator("#product-60 img").waitFor();
});

test("a new product gets a new category from an overlay on the overlay", async () => {
  const { page, link, button, field, fill, names, dialogs, sees } = await openAdmin("/?q=garden");
  await link("New product").click();
  await fill({ name: "Maple tray", sku: "TRAY-1", price: "24.50", stock: "7" });
  await link("New category").click();
  await page.getByLabel("Category name").fill("kitchen");
  await button("Add category").click();
  await sees("There is already a category called Kitchen.");
  expect(await dialogs()).toBe(2);

  await page.getByLabel("Category name").fill("Trays");
  await page.keyboard.press("Enter");
  await expect.poll(dialogs).toBe(1);
  await expect.poll(() => page.locator(".select2-selection__rendered").allTextContents()).toEqual(["Trays"]);
  expect([await field("name").inputValue(), await hasFocus(link("New category"))]).toEqual(["Maple tray", true]);

  await button("Save").click();
  await expect.poll(dialogs).toBe(0);
  await expect.poll(async () => (await names())[0]).toBe("Maple tray");
  expect(await page.locator("#product-61").innerText()).toContain("Trays");
});

test("Select2 works in the loaded form by mouse and keyboard, and leaves nothing behind", async () => {
  const { page, button, field, dialogs } = await openEdit();
  await page.locator(".select2-selection").click();
  await page.locator(".select2-results").getByText("Lighting").click();
  expect(await field("category").inputValue()).toBe("2");

  await page.keyboard.press("Enter");
  await page.keyboard.press("Escape");
  await page.locator(".select2-dropdown").waitFor({ state: "detached" });
  await page.keyboard.press("Enter");
  await page.locator(".select2-search__field").pressSequentially("tex");
  await page.keyboard.press("Enter");
  await button("Save").click();
  await expect.poll(dialogs).toBe(0);
  expect(await page.locator("#product-60").innerText()).toContain("Textiles");
  expect(await page.locator("[class*=select2]").count()).toBe(0);
});

test("a missing category puts the focus and the error on Select2's own control", async () => {
  const { page, link, button, fill, sees } = await openAdmin();
  await link("New product").click();
  await fill({ name: "Maple tray", sku: "TRAY-1" });
  await button("Save").click();
  await sees("Choose a category.");
  const box = page.getByRole("combobox", { name: "Category" });
  await expect.poll(() => hasFocus(box)).toBe(true);
  expect(await box.getAttribute("aria-describedby")).toBe("product-category-error");
});

test("an overlay that was typed in asks before it is dismissed", async () => {
  const { page, link, button, field, fill, dialogs } = await openEdit();
  await button("Cancel").click();
  await expect.poll(dialogs).toBe(0);

  await link(`Edit ${FIRST.name}`).click();
  await fill({ name: "Half typed" });
  await page.keyboard.press("Escape");
  await button("Keep editing").click();
  expect(await field("name").inputValue()).toBe("Half typed");
  await button("Cancel").click();
  await button("Discard").click();
  await expect.poll(dialogs).toBe(0);
});

test("an edit of a row that changed meanwhile shows both values before it overwrites", async () => {
  const { page, button, field, fill, names, sees, sql } = await openEdit();
  sql("UPDATE products SET name = 'Theirs', revision = 2 WHERE id = 60");
  await fill({ name: "Mine" });
  await button("Save").click();
  await sees("Name: Theirs");
  expect(await field("name").inputValue()).toBe("Mine");
  await page.getByRole("dialog").getByRole("button", { name: "Save" }).click();
  await expect.poll(names).toContain("Mine");
});

test("an edit of a row that was deleted meanwhile can be saved as a new product", async () => {
  const { button, fill, names, dialogs, sees, sql } = await openEdit();
  sql("DELETE FROM products WHERE id = 60");
  await fill({ name: "Mine" });
  await button("Save").click();
  await button("Save as a new product").click();
  await sees("Added Mine.");
  await expect.poll(dialogs).toBe(0);
  expect((await names())[0]).toBe("Mine");
  expect(await names()).not.toContain(FIRST.name);
});

test("a save that cannot reach the server is told of, and can be sent again", async () => {
  const { page, context, button, field, fill, names, sees } = await openEdit();
  await fill({ name: "Mine" });
  await context.setOffline(true);
  await button("Save").click();
  await sees("could not be reached");
  expect(await field("name").inputValue()).toBe("Mine");
  await context.setOffline(false);
  await button("Save").click();
  await expect.poll(names).toContain("Mine");
  await expect.poll(() => page.locator(".fnbus-notice-error").count()).toBe(0);
});

test("an upload past the request limit is told of, and what was typed stays", async () => {
  const { button, field, fill, sees } = await openEdit();
  await fill({ name: "Mine" });
  await field("picture").evaluate((input) => {
    const chosen = new DataTransfer();
    chosen.items.add(new File([new ArrayBuffer(40 * 1024 * 1024)], "huge.png"));
    input.files = chosen.files;
  });
  await button("Save").click();
  await sees("That is too large");
  expect(await field("name").inputValue()).toBe("Mine");
});

test("a field is checked when it is left, and nothing is saved", async () => {
  const { page, field, fill, sees, sql } = await openEdit();
  await whenBound(page);
  const [{ name, sku }] = sql("SELECT name, sku FROM products WHERE id = 1");
  await fill({ sku, price: "12" });
  await sees(`${name} already has this SKU.`);
  expect([await hasFocus(field("price")), await field("price").inputValue()]).toEqual([true, "12"]);

  await fill({ sku: "FREE-1", stock: "3" });
  await page.locator(".error").waitFor({ state: "detached" });
  expect(sql("SELECT revision FROM products WHERE id = 60")).toEqual([{ revision: 1 }]);
});

test("the guard is silent when a change was undone, and still asks after errors", async () => {
  const { page, link, button, fill, dialogs, sees } = await openEdit();
  await fill({ name: "Other" });
  await fill({ name: FIRST.name });
  await page.keyboard.press("Escape");
  await expect.poll(dialogs).toBe(0);

  await link(`Edit ${FIRST.name}`).click();
  await fill({ price: "free" });
  await button("Save").click();
  await sees("Enter a price");
  await button("Cancel").click();
  await sees("You have unsaved changes.");
});

test("a new category replaces one that was just chosen with no question, and counts as a change", async () => {
  const { page, link, button, dialogs, sees } = await openEdit();
  await page.locator(".select2-selection").click();
  await page.locator(".select2-results").getByText("Lighting").click();
  await link("New category").click();
  await page.getByLabel("Category name").fill("Trays");
  await button("Add category").click();
  await expect.poll(() => page.locator(".select2-selection__rendered").allTextContents()).toEqual(["Trays"]);
  await expect.poll(dialogs).toBe(1);
  await button("Cancel").click();
  await sees("You have unsaved changes.");
});

test("Edit is fetched while the pointer is on it, and then opens with no server", async () => {
  const { page, link, field } = await openAdmin();
  const fetched = page.waitForResponse("**/products/60/edit");
  await link(`Edit ${FIRST.name}`).hover();
  await (await fetched).finished();
  await page.route("**/products/60/edit", (route) => route.abort());
  await link(`Edit ${FIRST.name}`).click();
  expect(await field("name").inputValue()).toBe(FIRST.name);
});

test("Back closes the top overlay, and asks first if it was typed in", async () => {
  const { page, link, button, field, fill, dialogs } = await openEdit();
  await fill({ name: "Half typed" });
  await link("New category").click();
  await page.getByLabel("Category name").waitFor();
  await page.goBack();
  await expect.poll(dialogs).toBe(1);
  expect(await field("name").inputValue()).toBe("Half typed");
  await page.evaluate(() => history.back());
  await button("Discard").click();
  await expect.poll(dialogs).toBe(0);
  expect(await hasFocus(link(`Edit ${FIRST.name}`))).toBe(true);
});

test("a picture that is too large can be taken out again", async () => {
  const { page, button, field, fill, sees, sql } = await openEdit();
  await fill({ name: "Mine" });
  await field("picture").setInputFiles({ name: "a.png", mimeType: "image/png", buffer: Buffer.alloc(3_000_000) });
  await button("Save").click();
  await sees("That file is over 2 MB.");
  await button("Clear file").click();
  await page.locator(".error").waitFor({ state: "detached" });
  await button("Save").click();
  await sees("Saved Mine.");
  expect(sql("SELECT name, picture_id FROM products WHERE id = 60")).toEqual([{ name: "Mine", picture_id: null }]);
});

test("Remove holds for a chosen picture, however often the form comes back", async () => {
  const { page, button, field, fill, sees, sql } = await openEdit();
  await fill({ price: "free" });
  await field("picture").setInputFiles(PICTURE);
  await button("Save").click();
  await page.getByLabel("Remove").check();
  const form = await page.locator("#product-form").elementHandle();
  await button("Save").click();
  await form.waitForElementState("hidden");
  expect(await page.getByLabel("Remove").isChecked()).toBe(true);
  await fill({ price: "5" });
  await button("Save").click();
  await sees("Saved");
  expect(sql("SELECT picture_id FROM products WHERE id = 60")).toEqual([{ picture_id: null }]);
});

test("a conflict is only about the fields that both have changed, and the others keep each one's value", async () => {
  const { button, field, fill, page, sees, sql } = await openEdit();
  sql("UPDATE products SET name = 'Theirs', stock = 77, category_id = 2, revision = 2 WHERE id = 60");
  await fill({ name: "Mine", price: "3" });
  await button("Save").click();
  await sees("Name: Theirs");
  expect([await page.locator("[role=alert] li").count(), await field("stock").inputValue()]).toEqual([1, "77"]);

  sql("UPDATE products SET description = 'Theirs again', revision = 3 WHERE id = 60");
  await fill({ price: "4" });
  await button("Save").click();
  await sees("Saved Mine.");
  expect(sql("SELECT name, price_cents, stock, category_id, description FROM products WHERE id = 60")).toEqual([
    { name: "Mine", price_cents: 400, stock: 77, category_id: 2, description: "Theirs again" },
  ]);
});

test.each(["chosen", "added"])("the error about a missing category goes when one is %s", async (how) => {
  const { page, link, button, fill, sees } = await openAdmin();
  await link("New product").click();
  await fill({ name: "Maple tray", sku: "TRAY-1", price: "1", stock: "1" });
  await button("Save").click();
  await sees("Choose a category.");
  await whenBound(page);
  if (how === "chosen") {
    await page.locator(".select2-selection").click();
    await page.locator(".select2-results").getByText("Lighting").click();
  } else {
    await link("New category").click();
    await page.getByLabel("Category name").fill("Trays");
    await button("Add category").click();
  }
  await expect.poll(() => page.locator(".error, [aria-invalid=true]").count()).toBe(0);
  expect(await page.getByRole("combobox", { name: "Category" }).innerText()).toMatch(/Lighting|Trays/);
  await button("Save").click();
  await sees("Added Maple tray.");
});
