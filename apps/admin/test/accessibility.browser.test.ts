import { expect, test } from "vitest";
import { axeFindings } from "../../../test/support/axe.js";
import { LOOKS, scrollsSideways } from "../../test/open.js";
import { FIRST, openAdmin } from "./open.js";

test.each(LOOKS)(
  "axe finds nothing on the pages, and they fit: %s",
  async (_, look) => {
    const { page, bound, sql } = await openAdmin("/", look);
    sql("UPDATE products SET name = ?, price_cents = 99999999, stock = 999999 WHERE id = 59", "W".repeat(80));
    for (const path of ["/", "/?q=nothing", "/products/new", "/products/1/delete", "/categories", "/nowhere"]) {
      await page.goto(path);
      await bound();
      expect([await axeFindings(page), await scrollsSideways(page)], path).toEqual([[], false]);
    }
  },
  120_000,
);

test.each(LOOKS)(
  "axe finds nothing with overlays, Select2, a question or a toast open: %s",
  async (_, look) => {
    const { page, link, button, fill, sees, sql } = await openAdmin("/", look);
    const check = async (state) => expect(await axeFindings(page), state).toEqual([]);

    await link(`Edit ${FIRST.name}`).click();
    await fill({ price: "free" });
    sql("UPDATE products SET revision = 2");
    await button("Save").click();
    await sees("Enter a price");
    await check("a form with errors");

    await page.locator(".select2-selection").click();
    await page.locator(".select2-results").waitFor();
    await check("Select2");
    await page.keyboard.press("Escape");

    await link("New category").click();
    await page.getByLabel("Category name").waitFor();
    await check("two overlays");
    await page.keyboard.press("Escape");

    await fill({ price: "5" });
    await button("Save").click();
    await sees(`Saved ${FIRST.name}.`);
    await check("a toast");

    await page.getByLabel(`Select ${FIRST.name}`).check();
    await button("1 selected").click();
    await page.getByRole("menu").waitFor();
    await check("the menu of bulk actions");
    await page.keyboard.press("Escape");

    await link(`Delete ${FIRST.name}`).click();
    await sees("This cannot be undone.");
    await check("a question");
  },
  120_000,
);

test("on a phone, boxes fit a finger, a lost connection is told in view, and an error covers no field", async () => {
  const { page, link, field, sees, dropConnections } = await openAdmin("/", { viewport: { width: 320, height: 568 } });
  const box = await page.locator("#tick-51").boundingBox();
  expect(Math.min(box.width, box.height)).toBeGreaterThanOrEqual(24);

  await page.route(/\/events|\/products\/\d+$/, (route) => route.abort());
  await page.locator("#tick-51").check();
  dropConnections();
  await sees("Reconnecting…");
  expect((await page.getByText("Reconnecting…").boundingBox()).y).toBeGreaterThan(0);

  await link(`Edit ${FIRST.name}`).click();
  await field("name").press("Enter");
  await sees("could not be reached");
  const overlap = async () => {
    const [notice, name] = [await page.locator(".fnbus-notice").boundingBox(), await field("name").boundingBox()];
    return notice.y + notice.height - name.y;
  };
  await expect.poll(overlap).toBeLessThan(-20);
});
