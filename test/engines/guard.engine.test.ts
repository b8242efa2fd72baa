import { test } from "vitest";
import { openPage } from "./open.js";

test("guard asks before an overlay closes on changed input, and not once that is undone", async () => {
  const { page, until, untilShown } = await openPage({
    body: `<button id="open" class="fn-overlay" data-source="template">Edit</button><template><form class="fn-guard">
      <input id="title" name="title"><input type="color" name="colour"><input type="datetime-local" name="at" value="2020-01-01T10:00:00">
      <select name="one"><option disabled>-</option><option>a</option></select><textarea name="text">a</textarea></form></template>`,
  });
  const isOnGuard = `!dispatchEvent(new Event("beforeunload", { cancelable: true }))`;
  await page.click("#open");
  await page.type("#title", "a");
  await until(isOnGuard).toBe(true);
  await page.keyboard.press("Escape");
  await untilShown("[role=alertdialog] button").toEqual(["Keep editing", "Discard"]);
  await page.keyboard.press("Enter");
  await until("document.activeElement.value").toBe("a");
  await page.keyboard.press("Backspace");
  await until(isOnGuard).toBe(false);
  await page.keyboard.press("Escape");
  await until(`document.querySelectorAll("dialog").length`).toBe(0);
});
