import fc from "fast-check";
import { expect, test } from "vitest";
import { arrange } from "../arrange.js";

/** Sorts buttons into `order`, between two that stay. Gives the texts of the elements that were moved. */
function check(order: number[], focused = -1): string[] {
  const labels = ["first", ...order.keys(), "last"];
  document.body.innerHTML = labels.map((text) => `<button>${text}</button>`).join(" ");
  const buttons = [...document.body.children];
  buttons[focused]?.focus();
  const observer = new MutationObserver(() => {});
  observer.observe(document.body, { childList: true });
  arrange([buttons.slice(1, -1).map((button) => [button])], (a, b) => order.indexOf(a) - order.indexOf(b));

  const moved = observer.takeRecords().flatMap(({ addedNodes }) => [...addedNodes].filter((node) => node.localName));
  observer.disconnect();
  expect(document.body.textContent).toBe(["first", ...order, "last"].join(" "));
  expect(moved).not.toContain(buttons[focused]);
  return moved.map(({ textContent }) => textContent);
}

test("any order is reached, with the spaces kept and the focused element left alone", () => {
  const orders = fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 6 });
  fc.assert(
    fc.property(orders, fc.integer({ min: 0, max: 8 }), (order, focused) => void check(order, focused)),
    { seed: 3, numRuns: 300 },
  );
  const long = Array.from({ length: 211 }, (_, index) => (index * 37) % 211);
  check(long);
  check(long, 50);
});

test("one element that is out of place is the only one to move", () => {
  expect(check([4, 0, 1, 2, 3])).toEqual(["4"]);
  expect(check([1, 2, 3, 4, 0])).toEqual(["0"]);
  expect(check([0, 1, 2, 3, 4])).toEqual([]);
});
