// Needs a current build.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { root } from "../scripts/root.mjs";

const read = (file) => readFileSync(join(root, file), "utf8");

test("every built file is ASCII", () => {
  const files = globSync("dist/**", { cwd: root });
  expect(files).toEqual(expect.arrayContaining(["dist/fnbus.auto.js", "dist/fnbus.global.js", "dist/fnbus.css"]));
  expect(files.filter((file) => /\P{ASCII}/u.test(read(file)))).toEqual([]);
});
