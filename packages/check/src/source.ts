import { IGNORE_ATTRIBUTE } from "../../core/src/internal.js";
import { type Catalogue, checkElement, type Finding, type Problem } from "../../rules/src/index.js";
import type { SourceAttribute } from "./element.js";
import { SYNTAXES, type SyntaxName } from "./syntaxes.js";

/** Lines and columns count from 1; columns count UTF-16 units, as editors do. */
export interface PlacedProblem extends Problem {
  readonly line: number;
  readonly column: number;
}

interface Found {
  readonly offset: number;
  readonly problem: Problem;
}

/** Whether a text has something that looks like a class or an attribute of fnbus. */
export function mentionsFnbus(text: string): boolean {
  return /\bfn-[a-z]|\bfn_on\b/i.test(text);
}

/** Checks a template whose lines end in `\n`. The problems come in the order of the text. */
export function checkSource(text: string, syntax: SyntaxName, catalogue: Catalogue): PlacedProblem[] {
  // A string may be read twice: as a list of classes, and as a piece of markup.
  const found = new Map<string, Found>();
  const add = (offset: number, problem: Problem) => found.set(`${offset} ${problem.message}`, { offset, problem });
  const check = (attributes: readonly SourceAttribute[]) => checkElement<SourceAttribute>({ attributes }, catalogue);

  SYNTAXES[syntax](text, {
    element(attributes) {
      if (attributes.some(({ name }) => name === IGNORE_ATTRIBUTE)) return;
      for (const finding of check(attributes)) add(offsetOf(finding), finding);
    },
    possibleClasses(attribute) {
      for (const finding of check([attribute])) if (finding.suggestion) add(offsetOf(finding), finding);
    },
    unclosed(what, offset) {
      if (!mentionsFnbus(text.slice(offset))) return;
      const message = `This ${what} never ends, so the rest of the file was not checked. Close it, or name another --syntax.`;
      add(offset, { rule: "unclosed", message });
    },
  });
  return withLines([...found.values()], text);
}

function offsetOf({ attribute, index }: Finding<SourceAttribute>): number {
  return index !== undefined && attribute.valueOffset !== undefined ? attribute.valueOffset + index : attribute.offset;
}

function withLines(found: Found[], text: string): PlacedProblem[] {
  let line = 1;
  let lineStart = 0;
  let lineEnd = text.indexOf("\n");
  return found
    .sort((a, b) => a.offset - b.offset)
    .map(({ offset, problem: { rule, message, suggestion } }) => {
      for (; lineEnd >= 0 && lineEnd < offset; line++) {
        lineStart = lineEnd + 1;
        lineEnd = text.indexOf("\n", lineStart);
      }
      return { line, column: offset - lineStart + 1, rule, message, suggestion };
    });
}
