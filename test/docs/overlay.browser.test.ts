import { expect, test } from "vitest";
import { openPage } from "../support/browser.js";
import { exampleIn } from "../support/docs.js";

const OVERLAY = "docs/behaviours/overlay.md";

test("overlay: the result is awaited, heard and refused", async () => {
  const { page } = await openPage({ body: exampleIn(OVERLAY, "html"), script: "window.hasUnsavedChanges = true;" });
  const logged = [];
  page.on("console", (message) => message.type() === "log" && logged.push(message.text()));
  await page.evaluate(`void (window.result = (async () => {
    ${exampleIn(OVERLAY, "js", "Closing and the result")}
    return shipping;
  })())`);
  await page.getByText("Standard").click();
  expect(await page.locator("dialog[open]").count()).toBe(1);
  await page.evaluate("hasUnsavedChanges = false");
  await page.getByText("Express").click();
  expect([await page.evaluate("result"), logged]).toEqual(["express", ["express"]]);
});

test("overlay: a popup that is added to the defaults can be used", async () => {
  const { page } = await openPage({
    body: `${exampleIn(OVERLAY, "html")}<div class="my-picker"><input></div>`,
    script: exampleIn(OVERLAY, "js", "Widgets with popups"),
  });
  await page.getByRole("button", { name: "Shipping" }).click();
  await page.focus(".my-picker input");
  expect(await page.locator("dialog .my-picker input:focus").count()).toBe(1);
});
