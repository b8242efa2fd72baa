import { Overlay } from "fnbus/behaviours/overlay";
import { cleanup, mount } from "fnbus/testing";
import { afterEach, expect, test } from "vitest";

afterEach(cleanup);

// Sites test their own behaviours without a browser, and those may open an overlay.
test("it opens and gives its result in a simulated DOM", async () => {
  const overlay = mount(`<button class="fn-overlay">Open</button>`, { overlay: Overlay }).get("overlay");
  const answer = overlay.ask("Hello");
  expect(document.querySelector("dialog").textContent).toBe("Hello");
  overlay.close("done");
  expect([await answer, document.querySelector("dialog")]).toEqual(["done", null]);
});
