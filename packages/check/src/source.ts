import { type Catalogue, checkElement, type Finding, type Problem } from "../../rules/src/index.js";
import { forEachElement, type SourceAttribute } from "./elements.js";
import { mask } from "./templates/mask.js";
import { SYNTAXES, type SyntaxName } from "./templates/syntaxes.js";

/** Lines and columns count from 1; columns count UTF-16 units, as editors do. */
export interface PlacedProblem extends Problem {
  readonly line: number;
  readonly column: number;
}

/** Checks a template whose lines end in `\n`. The problems come in the order of the text. */
export function checkSource(text: string, syntax: SyntaxName, catalogue: Catalogue): PlacedProblem[] {
  const found: { offset: number; finding: Finding }[] = [];
  forEachElement(mask(text, SYNTAXES[syntax]), (attributes) => {
    for (const finding of checkElement<SourceAttribute>({ attributes }, catalogue)) {
      const { attribute, index } = finding;
      const isInValue = index !== undefined && attribute.valueOffset !== undefined;
      found.push({ offset: isInValue ? attribute.valueOffset + index : attribute.offset, finding });
    }
  });

  let line = 1;
  let lineStart = 0;
  let lineEnd = text.indexOf("\n");
  return found
    .sort((a, b) => a.offset - b.offset)
    .map(({ offset, finding: { rule, message, suggestion } }) => {
      for (; lineEnd >= 0 && lineEnd < offset; line++) {
        lineStart = lineEnd + 1;
        lineEnd = text.indexOf("\n", lineStart);
      }
      return { line, column: offset - lineStart + 1, rule, message, suggestion };
    });
}
