import { expect, test } from "vitest";
import { openSite } from "./open.js";

test.each(["/?page=2", "/gallery/"])("%s loads the inspector only while it is switched on", async (path) => {
  const { page, origin } = await openSite(path);
  const isLoaded = () =>
    page.evaluate(() => performance.getEntriesByType("resource").some(({ name }) => name.includes("inspector")));
  expect(await isLoaded()).toBe(false);

  await page.getByRole("link", { name: "Inspector: switch on" }).click();
  await page.locator("fnbus-inspector").getByRole("button").first().waitFor();
  expect([page.url(), await isLoaded()]).toEqual([origin + path, true]);

  await page.getByRole("link", { name: "Inspector: switch off" }).click();
  await page.getByRole("link", { name: "Inspector: switch on" }).waitFor();
  await page.waitForLoadState();
  expect(await isLoaded()).toBe(false);
});
