import type { Catalogue } from "../../rules/src/index.js";
import { readText } from "./files.js";
import { Refusal } from "./refusal.js";
import { checkSource, mentionsFnbus, type PlacedProblem } from "./source.js";
import { type SyntaxName, syntaxOf } from "./syntaxes.js";

const HTML_ATTRIBUTE = /<[a-z][^<]*?\s(?:class|data-[\w-]+)\s*=/i;

/** Gives `undefined` for a file that is no template and no text. Refuses one that it cannot read. */
export function checkFile(
  file: string,
  givenSyntax: SyntaxName | undefined,
  catalogue: Catalogue,
): PlacedProblem[] | undefined {
  const text = readText(file);
  if (text === undefined) {
    if (syntaxOf(file)) throw new Refusal(`${file} was not checked: it is not text. Save it as UTF-8.`);
    return undefined;
  }
  const syntax = givenSyntax ?? syntaxOf(file);
  const problems = checkSource(text, syntax ?? "html", catalogue);
  // Read as HTML, a language that has no such tags would pass whatever it held.
  if (!syntax && problems.length === 0 && mentionsFnbus(text) && !HTML_ATTRIBUTE.test(text)) {
    throw new Refusal(
      `${file} was not checked: it has fn- names, but not in HTML. Name its --syntax, or use --exclude.`,
    );
  }
  return problems;
}

/** Names a file that was not checked, if it looks as if it had something to check. */
export function noteOnPassedOver(file: string): string[] {
  try {
    if (!mentionsFnbus(readText(file) ?? "")) return [];
  } catch (error) {
    return [(error as Refusal).message];
  }
  return [
    `${file} was skipped, though it has fn- names: it is no template.${syntaxOf(file) ? " Name it to check it." : ""}`,
  ];
}
