import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { behaviourFolders } from "../../scripts/bundles.mjs";

test("every shipped behaviour is in some test's markup", () => {
  const here = new URL(".", import.meta.url);
  const tests = readdirSync(here).map((file) => readFileSync(new URL(file, here), "utf8").toLowerCase());
  const isUsed = (folder) => tests.some((text) => new RegExp(`fn-${folder.replaceAll("-", "-?")}\\b`).test(text));
  expect(behaviourFolders().filter((folder) => !isUsed(folder))).toEqual([]);
});
