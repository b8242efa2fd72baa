// The sites' own tests run this code: `npm run test:sites`.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../../scripts/root.mjs";
import { examplesIn } from "../support/docs.js";

const examples = examplesIn("docs/frameworks.md");
const quotes = examples.filter(({ tags }) => tags.length > 0).map((example) => ({ ...example, file: example.tags[0] }));

const indented = (code, depth) => code.replace(/^(?=.)/gm, " ".repeat(depth));

test.each(quotes)("line $line is whole lines of $file", ({ file, code }) => {
  const source = `\n${readFileSync(join(root, file), "utf8")}`;
  const depths = new Set(source.match(/^ */gm).map((spaces) => spaces.length));
  expect(
    [...depths].some((depth) => source.includes(`\n${indented(code, depth)}`)),
    code,
  ).toBe(true);
});

test("all server code names its file, after the fence's language", () => {
  const unnamed = examples.filter(({ language, tags }) => !["html", "js"].includes(language) && tags.length === 0);
  expect(unnamed).toEqual([]);
  expect(quotes.map(({ file }) => file.split("/")[1])).toEqual(expect.arrayContaining(["rails", "django", "laravel"]));
});

test("the opening link is the one that the sites have", () => {
  const list = readFileSync(join(root, "apps/django/blog/templates/blog/post_list.html"), "utf8");
  const plain = (html) => html.replace(/href="[^"]*"/g, "href").replace(/\s+/g, " ");
  expect(plain(list)).toContain(plain(examples[0].code));
});
