import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { bus } from "../src/events/bus.js";

const SOURCE = join(import.meta.dirname, "../src");
const FOLDERS = ["events", "options", "hooks", "binding", "wiring", "on-demand"];
const FRONTS = ["index.ts", "internal.ts", "start.ts"];

// The other loose files are the ground that all stand on.
const layerOf = (file) => (FRONTS.includes(file) ? FOLDERS.length : FOLDERS.indexOf(posix.dirname(file)));

test("no file imports from a layer above its own, not even a type", () => {
  const imports = readdirSync(SOURCE, { recursive: true })
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) =>
      [...readFileSync(join(SOURCE, file), "utf8").matchAll(/"(\.\.?\/[^"]+)\.js"/g)].map(([, path]) => [
        file,
        posix.join(posix.dirname(file), `${path}.ts`),
      ]),
    );
  expect(imports).toContainEqual(["hooks/call.ts", "events/publish.ts"]);
  expect(imports.filter(([from, to]) => layerOf(to) > layerOf(from))).toEqual([]);
});

test("the bus works alone, with no behaviours and no DOM", () => {
  const heard = [];
  bus.on("filled.cart", (event) => heard.push(event.detail));
  bus.on("filled", (event) => event.preventDefault(), { once: true });
  expect([bus.emit("filled.cart", 1), bus.emit("filled.cart", 2), bus.emit("filled.box", 3)]).toEqual([
    false,
    true,
    true,
  ]);
  bus.off(".cart");
  bus.emit("filled.cart", 4);
  expect(heard).toEqual([1, 2]);
});
