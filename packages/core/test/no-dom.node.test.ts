import { Behaviour, bus, define } from "fnbus";
import { expect, test } from "vitest";

test("with no DOM, behaviours can be defined and the bus works", () => {
  expect(globalThis.document).toBeUndefined();
  define("counter", class extends Behaviour {});
  const details = [];
  const stop = bus.on("ping.a", (event) => details.push(event.detail));
  bus.emit("ping.a", 1);
  stop();
  bus.emit("ping.a", 2);
  expect(details).toEqual([1]);
});
