import { expect, test } from "vitest";
import { bundle } from "../../../test/support/assets.js";
import { openPage } from "../../../test/support/browser.js";

test("the helpers work in a real browser", async () => {
  const script = await bundle(`
    import { Behaviour } from "fnbus";
    import { cleanup, mount, waitFor } from "fnbus/testing";
    class Leaky extends Behaviour {
      setup() { this.on("click", () => this.emit("pressed", 7)); addEventListener("resize", () => {}); }
    }
    window.run = async () => {
      const pressed = waitFor("pressed");
      mount('<button class="fn-leaky"></button>', { leaky: Leaky }).find("button").click();
      const { detail } = await pressed;
      try { cleanup(); } catch (error) { return [detail, error.message, document.body.children.length]; }
    };`);
  const { page } = await openPage({ scripts: [], script });
  expect(await page.evaluate(() => run())).toEqual([7, expect.stringContaining('a "resize" listener on window.'), 0]);
});
