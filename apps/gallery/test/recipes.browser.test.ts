import { expect, test } from "vitest";
import { hasFocus } from "../../test/open.js";
import { button, openGallery, shown } from "./open.js";

test("remote tooltip, remote tabs, and filter with sorter", async () => {
  const { page, stage, logs } = await openGallery();
  await button(page, "Is it in stock?").hover();
  await page.getByRole("tooltip").getByText("14 in stock").waitFor();
  await logs("remote-tooltip", "content.ajaxLoader", "after_show.tooltip");

  const panel = stage("remote-tabs").getByRole("tabpanel");
  await panel.getByText("Parcels leave").waitFor();
  await page.getByRole("tab", { name: "Returns" }).click();
  await panel.getByText("within thirty days").waitFor();
  await page.keyboard.press("ArrowRight");
  await panel.getByText("five years").waitFor();

  const products = () => shown(page.locator("#inventory td:first-child"));
  expect(await products()).toEqual(["Brass lantern", "Linen throw", "Oak bench", "Oak stool"]);
  await page.getByLabel("Find a product").fill("oak");
  await stage("filter-with-sorter").getByRole("button", { name: "In stock" }).click();
  await stage("filter-with-sorter").getByRole("button", { name: "In stock" }).click();
  await expect.poll(products).toEqual(["Oak stool", "Oak bench"]);
});

test("load more on scroll", async () => {
  const { page, logs } = await openGallery();
  const feed = page.getByRole("list", { name: "Orders" });
  const orders = () => feed.getByText(/^Order/).allTextContents();
  expect(await orders()).toEqual([]);
  await feed.scrollIntoViewIfNeeded();
  for (const count of [6, 12, 18, 24, 30]) {
    await expect.poll(async () => (await orders()).length).toBe(count);
    await feed.evaluate((list) => list.scrollTo(0, list.scrollHeight));
  }
  await logs("load-more", "after_teardown.ajaxLoader", "after_load.ajaxLoader");
  expect(await feed.locator("li").allTextContents()).toEqual(Array.from({ length: 30 }, (_, at) => `Order ${at + 1}`));
});

test("edit in an overlay, with a draft that is kept and a row that lights up", async () => {
  const { page, logs } = await openGallery();
  const edit = (shelf) => page.getByRole("link", { name: `Edit shelf ${shelf}` }).click();
  const label = page.getByRole("dialog").getByLabel("Label");
  const save = () => button(page.getByRole("dialog"), "Save").click();

  await edit(1);
  await label.fill("Cups & <jugs>");
  await page.keyboard.press("Escape");
  await edit(2);
  expect(await label.inputValue()).toBe("Lanterns");
  await page.keyboard.press("Escape");
  await edit(1);
  await expect.poll(() => label.inputValue()).toBe("Cups & <jugs>");

  await label.fill(" ");
  await save();
  await page.getByRole("dialog").getByText("Enter a label").waitFor();
  await label.fill("Cups & <bowls>");
  await save();
  await expect.poll(() => page.locator("#shelf-1 td").first().innerText()).toBe("Cups & <bowls>");
  await logs("edit-in-overlay", "saved.ajaxLoader", "closed.overlay", "before_flash.highlight");
  await expect.poll(() => page.evaluate(() => localStorage.length)).toBe(0);
  await edit(1);
  expect(await label.inputValue()).toBe("Cups & <bowls>");
});

test("a wizard in a frame goes on, back, and ends with its flash", async () => {
  const { page, logs, origin } = await openGallery();
  const dialog = page.getByRole("dialog");
  await page.getByRole("link", { name: "Send a gift" }).click();
  await dialog.getByRole("link", { name: "Cancel" }).click();
  await dialog.waitFor({ state: "detached" });

  await page.getByRole("link", { name: "Send a gift" }).click();
  await button(dialog, "Next").click();
  await dialog.getByText("Enter a name").waitFor();
  await dialog.getByLabel("Who is it for?").fill("Ada & co");
  await button(dialog, "Next").click();
  await dialog.getByRole("link", { name: "Back" }).click();
  expect(await dialog.getByLabel("Who is it for?").inputValue()).toBe("Ada & co");
  await button(dialog, "Next").click();
  await dialog.getByLabel("Your card to Ada & co").fill("Enjoy");
  await button(dialog, "Send it").click();
  await page.locator(".fnbus-notice", { hasText: "Your gift is on its way to Ada & co." }).waitFor();
  await logs("wizard", "saved.ajaxLoader", "closed.overlay");
  expect(page.url()).toBe(`${origin}/gallery/`);
});

test("a bulk action", async () => {
  const { page, stage } = await openGallery();
  await stage("bulk-action").getByLabel("Select all").check();
  await page.getByLabel("Select the throw").uncheck();
  await button(page, "Ship 2").click();
  await button(page.locator("dialog"), "Ship").click();
  await expect.poll(() => shown(page.locator("[id^=parcel-]"))).toEqual(["Shipped", "Packed", "Shipped"]);
  await button(page, "Ship 0").waitFor();
});

test("inline editing", async () => {
  const { page, stage } = await openGallery();
  const name = page.getByLabel("Product name");
  const rename = page.getByRole("link", { name: "Rename" });
  await rename.click();
  await expect.poll(() => hasFocus(name)).toBe(true);
  await name.fill(" ");
  await name.press("Enter");
  await stage("inline-edit").getByText("Enter a name").waitFor();
  await name.fill("Oak & <ash> tray");
  await name.press("Enter");
  await stage("inline-edit").getByText("Oak & <ash> tray").waitFor();

  await rename.click();
  await name.fill("Never mind");
  await stage("inline-edit").getByRole("link", { name: "Cancel" }).click();
  await button(page, "Discard").click();
  await stage("inline-edit").getByText("Oak & <ash> tray").waitFor();
});

test("copy to clipboard, with the script that is shown", async () => {
  const { page, stage } = await openGallery({ permissions: ["clipboard-read", "clipboard-write"] });
  await button(stage("copy"), "Copy").click();
  await page.locator(".fnbus-notice", { hasText: "Copied." }).waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe("SPRING-15");
  const served = await page.evaluate(async () => (await fetch("/assets/gallery/copy.js")).text());
  expect(await page.locator("#copy .script code").textContent()).toBe(served.trim());
});
