import fc from "fast-check";
import { expect, test } from "vitest";
import { backOff } from "../connection.js";
import { messageReader } from "../event-stream.js";

const line = fc.string({ maxLength: 60, size: "max" });
const message = fc.record({
  id: fc.option(fc.nat(999).map(String), { nil: undefined }),
  event: fc.constantFrom(undefined, "saved"),
  lines: fc.array(line, { minLength: 1, maxLength: 4 }),
});

test("however a stream is cut and its lines end, a long message costs only itself", () => {
  const maxLength = 120;
  const lineEnd = fc.constantFrom("\n", "\r", "\r\n");
  fc.assert(
    fc.property(fc.array(message), lineEnd, fc.array(fc.nat(40), { minLength: 1 }), (messages, end, sizes) => {
      const blocks = messages.map(({ id, event, lines }) =>
        [id && `id: ${id}`, ": a comment", event && `event: ${event}`, ...lines.map((text) => `data: ${text}`)]
          .filter(Boolean)
          .map((text) => `${text}\n`)
          .join(""),
      );
      const read = [];
      const feed = messageReader({ maxLength, onMessage: (each) => read.push(each), onRetryDelay() {} });
      let rest = blocks.map((block) => `${block}\n`.replaceAll("\n", end)).join("");
      for (let turn = 0; rest; turn++) {
        const size = [...sizes, 1][turn % (sizes.length + 1)];
        feed(rest.slice(0, size));
        rest = rest.slice(size);
      }
      expect(read).toEqual(
        messages.map(({ id, event, lines }, index) =>
          blocks[index].length > maxLength
            ? { id, data: "", problem: expect.stringContaining("longer than 120") }
            : { id, event, data: lines.join("\n") },
        ),
      );
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("waits are spread over the upper half of their step, and are never zero", () => {
  const waits = Array.from({ length: 200 }, () => backOff(2, 1000, 30_000));
  expect(waits.every((wait) => wait >= 2000 && wait <= 4000)).toBe(true);
  expect(Math.max(...waits) - Math.min(...waits)).toBeGreaterThan(1000);
  expect(backOff(0, 0, 0)).toBeGreaterThanOrEqual(5);
  expect(backOff(5000, 1000, 30_000)).toBeLessThanOrEqual(30_000);
});
