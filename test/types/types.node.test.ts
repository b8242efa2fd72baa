import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { root } from "../../scripts/root.mjs";

test("right calls compile, and a wrong payload, option or method does not", () => {
  const args = ["node_modules/typescript/bin/tsc", "-p", "test/types"];
  const { stdout, status } = spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" });
  expect({ stdout, status }).toEqual({ stdout: "", status: 0 });
});
