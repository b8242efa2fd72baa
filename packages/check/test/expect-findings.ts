import { expect } from "vitest";
import { catalogue } from "../../rules/test/catalogue.js";
import { checkSource } from "../src/source.js";

/** Each `§` marks where a finding is due. There must be no other. */
export function expectFindings(syntax, marked) {
  const due = marked
    .split("\n")
    .flatMap((line, index) =>
      [...line.matchAll(/§/g)].map((mark, earlier) => `${index + 1}:${mark.index - earlier + 1}`),
    );
  const found = checkSource(marked.replaceAll("§", ""), syntax, catalogue());
  expect(
    found.map(({ line, column }) => `${line}:${column}`),
    JSON.stringify(found),
  ).toEqual(due);
}
