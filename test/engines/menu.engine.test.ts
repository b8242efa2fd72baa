import { test } from "vitest";
import { openPage } from "./open.js";

test("a menu opens over an overlay, takes the keys, and gives focus back", async () => {
  const { page, until, untilShown } = await openPage({
    routes: { "/items": '<li><a href="/a">Edit</a></li><li><a href="/b">Share</a></li><li><a href="/c">Copy</a></li>' },
    body: `<button id="open" class="fn-overlay" data-source="template">Open</button>
      <template><h2>Post</h2><button class="fn-menu fn-ajaxLoader" data-url="/items">More</button><ul hidden></ul></template>`,
  });
  const state = `[!!document.querySelector("dialog ul:popover-open"), document.activeElement.textContent]`;
  await page.click("#open");
  await untilShown("dialog h2").toEqual(["Post"]);
  await page.click("dialog .fn-menu");
  await until(state).toEqual([true, "Edit"]);
  for (const [key, expected] of [
    ["ArrowUp", [true, "Copy"]],
    ["s", [true, "Share"]],
    ["Escape", [false, "More"]],
    ["ArrowDown", [true, "Edit"]],
  ]) {
    await page.keyboard.press(key);
    await until(state).toEqual(expected);
  }
  await page.click("dialog h2");
  await until(`[${state}[0], document.querySelector("dialog").open]`).toEqual([false, true]);
});
