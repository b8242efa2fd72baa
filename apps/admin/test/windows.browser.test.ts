import { expect, test } from "vitest";
import { axeFindings } from "../../../test/support/axe.js";
import { hasFocus } from "../../test/open.js";
import { clientOf, VALID } from "./client.js";
import { controlsOf, FIRST, openAdmin } from "./open.js";

/** A window whose stream is open, and another person who can write. */
async function openWatcher(path = "/") {
  const admin = await openAdmin(path);
  await admin.page.locator("[data-fnbus-live=open]").waitFor({ state: "attached" });
  await admin.page.evaluate(() => {
    window.lit = [];
    fnbus.bus.on("before_flash.highlight", ({ target, detail }) => lit.push((detail.args[0] ?? target).id));
  });
  const other = await clientOf(admin.origin);
  return {
    ...admin,
    other,
    rename: (id, name, revision = 1) => other.post(`/products/${id}`, { ...VALID, sku: `NEW-${id}`, name, revision }),
    lit: () => admin.page.evaluate(() => lit),
  };
}

test("two windows show each other's edits, with the row lit up", async () => {
  const left = await openWatcher();
  const right = controlsOf(await left.openTab());
  const totals = () => left.page.locator("#totals").innerText();
  const before = await totals();
  await left.page.locator("#tick-59").check();

  await right.link(`Edit ${FIRST.name}`).click();
  await right.fill({ name: "From the right", stock: "0" });
  await right.button("Save").click();
  await left.sees("From the right");
  await expect.poll(left.lit).toEqual(["product-60"]);
  expect(await totals()).not.toBe(before);
  expect([await left.page.locator("#tick-59").isChecked(), await hasFocus(left.page.locator("#tick-59"))]).toEqual([
    true,
    true,
  ]);

  await left.link("Delete From the right").click();
  await left.button("Delete").click();
  await right.sees("1–10 of 59");
  expect(await right.names()).toEqual(await left.names());
});

test("each window keeps its own search, and the categories follow too", async () => {
  const { page, other, names, lit, openTab } = await openWatcher("/?q=tray+maple");
  const categories = controlsOf(await openTab("/categories"));
  await other.post("/products", { ...VALID, newCategory: "Trays" });
  await expect.poll(names).toContain("Maple tray");
  await expect.poll(lit).toEqual(["product-61"]);
  expect(await page.getByRole("searchbox").inputValue()).toBe("tray maple");
  await expect.poll(categories.names).toContain("Trays");
});

test("an open form says that its record has changed or gone, and keeps what was typed", async () => {
  const { page, other, rename, link, button, field, fill, names, sees } = await openWatcher();
  await link(`Edit ${FIRST.name}`).click();
  await fill({ name: "Mine" });
  await rename(60, "Theirs");
  await sees("This product has just been changed.");
  expect(await axeFindings(page)).toEqual([]);
  await other.post("/products/60/delete?revision=2");
  await sees("This product has just been deleted.");
  expect([await field("name").inputValue(), await hasFocus(field("name"))]).toEqual(["Mine", true]);

  await button("Cancel").click();
  await button("Discard").click();
  await expect.poll(names).not.toContain(FIRST.name);
});

test("a form says nothing of other records, nor of its own save", async () => {
  const { page, rename, link, button, fill, names, sees } = await openWatcher();
  await link(`Edit ${FIRST.name}`).click();
  await fill({ name: "Mine" });
  const notice = await page.locator(".fn-changeNotice").elementHandle();
  await rename(59, "Theirs");
  await button("Save").click();
  await sees("Saved Mine.");
  await expect.poll(async () => (await names()).slice(0, 2)).toEqual(["Mine", "Theirs"]);
  expect(await notice.textContent()).toBe("");
});

test("a form that was fetched ahead is not used once its record has changed", async () => {
  const { page, rename, link, field, sees } = await openWatcher();
  const fetched = page.waitForResponse("**/products/60/edit");
  await page.locator("#edit-60").hover();
  await fetched;
  await rename(60, "Theirs");
  await sees("Theirs");
  await link("Edit Theirs").click();
  expect(await field("name").inputValue()).toBe("Theirs");
});

test("another's write does not take back a page that is being loaded", async () => {
  const { page, rename, link, sees } = await openWatcher();
  const heard = page.evaluate(() => new Promise((resolve) => fnbus.bus.on("saved.live", () => resolve())));
  await page.route(
    "**/?page=2",
    async (route) =>
      route.fulfill({ response: await route.fetch().finally(() => rename(50, "Theirs").then(() => heard)) }),
    { times: 1 },
  );
  await link("Next").click();
  await sees("11–20 of 60");
  await sees("Theirs");
});

test("a window catches up after a lost connection, and after a restart", async () => {
  const { page, rename, dropConnections, restart, sql, sees, lit } = await openWatcher();
  await page.route("**/events", (route) => route.abort());
  dropConnections();
  await sees("Reconnecting…");
  await rename(60, "Meanwhile");
  await page.unroute("**/events");
  await page.$eval(".fn-live", (element) => fnbus.instance(element, "live").reconnect());
  await sees("Meanwhile");
  await expect.poll(lit).toEqual(["product-60"]);
  expect(await page.getByText("Reconnecting…").isVisible()).toBe(false);

  sql("UPDATE products SET name = 'Unannounced' WHERE id = 59");
  restart();
  await sees("Unannounced");
});

test("a form says when the same product is opened in another tab", async () => {
  const { link, field, sees, openTab } = await openWatcher();
  await link(`Edit ${FIRST.name}`).click();
  await field("name").waitFor();
  const tab = await openTab("/products/60/edit");
  await sees("You have opened this product in another tab too.");
  expect(await tab.locator(".fn-changeNotice").textContent()).toBe("");
});

test("a bulk action is for the rows that its question counted, whatever is added meanwhile", async () => {
  const { page, other, button, sees, sql } = await openWatcher();
  await page.getByLabel("Select all").check();
  await button("10 selected").click();
  await page.getByRole("menuitem", { name: "Mark as sold out" }).click();
  await sees("Set the stock of the 10 selected to zero?");
  await page.evaluate(() => fnbus.bus.on("after_load.ajaxLoader", () => (window.hasTried = true)));
  await other.post("/products", VALID);
  await page.waitForFunction("window.hasTried");
  await button("Set to zero").click();
  await sees("Sold out 10 products.");
  await sees("1–10 of 61");
  expect(sql("SELECT min(id) AS id, count(*) AS count FROM products WHERE revision = 2")).toEqual([
    { id: 51, count: 10 },
  ]);
});

test("a search that fails while the server is away is made when it is back, and its error goes", async () => {
  const { page, dropConnections, sees, origin } = await openWatcher();
  const isOfApp = ({ pathname }) => !pathname.startsWith("/assets/");
  await page.route(isOfApp, (route) => route.abort());
  dropConnections();
  await page.getByRole("searchbox").fill("cafe");
  await sees("could not be reached");
  await page.unroute(isOfApp);
  await sees("1–3 of 3");
  await expect.poll(() => page.locator(".fnbus-notice").count()).toBe(0);
  expect(page.url()).toBe(`${origin}/?q=cafe`);
});
