// Needs a current build.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { root } from "../scripts/root.mjs";
import { INTERNAL_MEMBERS, shortNames } from "../scripts/short-names.mjs";

const read = (file) => readFileSync(join(root, file), "utf8");
const filesIn = (patterns, ignore = []) => globSync(patterns, { cwd: root, ignore }).map(read);
const textOf = (patterns, ignore) => filesIn(patterns, ignore).join("\n");
const withoutTypes = (code) => transformSync(code, { loader: "ts" }).code;

test("every built file is ASCII", () => {
  const files = globSync("dist/**", { cwd: root });
  expect(files).toEqual(expect.arrayContaining(["dist/fnbus.auto.js", "dist/fnbus.global.js", "dist/fnbus.css"]));
  expect(files.filter((file) => /\P{ASCII}/u.test(read(file)))).toEqual([]);
});

test("each shortened member has a name of its own", () => {
  expect(new Set(Object.values(shortNames.mangleCache).filter(Boolean)).size).toBe(INTERNAL_MEMBERS.length);
});

const NAME = `(?:${INTERNAL_MEMBERS.join("|")})`;

test.each([
  [
    "the docs",
    () => textOf(["docs/**/*.md", "README.md"], ["docs/architecture.md"]),
    `[\`.]${NAME}[\`(]|\\{[^}\\n]*\\b${NAME}[,:]`,
  ],
  ["a string", () => filesIn(["{packages,entries}/**/*.ts"], ["**/test/**"]).map(withoutTypes).join(""), `"${NAME}"`],
  [
    "an export that may be imported later",
    () => textOf(["packages/{behaviours,interfaces}/**/*.ts"]),
    `export \\w+ (?:function )?${NAME}\\b`,
  ],
  [
    "the types of the platform or a library",
    () =>
      textOf([
        "node_modules/@typescript/*/lib/lib.{dom,es*}.d.ts",
        "node_modules/{@types/jquery,@floating-ui/*/dist,idiomorph/dist,parse5/dist,eventsource-parser/dist}/**/*.d.ts",
      ]),
    `^\\s*(?:readonly )?${NAME}\\??[:(<]`,
  ],
])("no shortened member is named in %s", (_, text, pattern) => {
  const searched = text();
  expect(searched.length).toBeGreaterThan(10_000);
  expect(searched.match(new RegExp(pattern, "gm"))).toBeNull();
});
