import fc from "fast-check";
import { expect, test } from "vitest";
import { arrange } from "../arrange.js";

test("any order is reached, with the neighbours and the focused element left alone", () => {
  const orders = fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 6 });
  fc.assert(
    fc.property(orders, fc.integer({ min: 0, max: 8 }), (order, focused) => {
      document.body.innerHTML = [..."<012345>"]
        .map((text) => `<button>${text === "<" ? "&lt;" : text}</button>`)
        .join("");
      const buttons = [...document.body.children];
      const run = buttons.slice(1, -1).map((button) => [button]);
      buttons[focused]?.focus();
      arrange(
        run,
        order.map((index) => run[index]),
      );
      expect(document.body.textContent).toBe(`<${order.join("")}>`);
      expect(document.activeElement).toBe(buttons[focused] ?? document.body);
    }),
    { seed: 3, numRuns: 300 },
  );
});
