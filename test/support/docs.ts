import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/root.mjs";

export interface Example {
  /** The first word after the fence: `js`, `html`. */
  language: string;
  /** The words after it, which Markdown does not show: a fence that opens with `js classic` has `["classic"]`. */
  tags: string[];
  code: string;
  /** The nearest heading above it, without its `#`. */
  heading: string;
  /** Where its code starts. */
  line: number;
}

/** The fenced examples of a Markdown page, in order. The path is from the repository's root. */
export function examplesIn(path: string): Example[] {
  const examples: Example[] = [];
  let heading = "";
  let open: { fence: string; indent: string; example: Example } | undefined;

  for (const [index, text] of readFileSync(join(root, path), "utf8").split(/\r?\n/).entries()) {
    if (open) {
      if (text.trim().startsWith(open.fence) && /^\s*(`+|~+)\s*$/.test(text)) open = undefined;
      else open.example.code += `${text.startsWith(open.indent) ? text.slice(open.indent.length) : text}\n`;
      continue;
    }
    heading = text.match(/^#+\s+(.*)/)?.[1] ?? heading;
    const [, indent, fence, info] = text.match(/^(\s*)(`{3,}|~{3,})([^`]*)$/) ?? [];
    if (!fence) continue;
    const [language, ...tags] = info.trim().split(/\s+/);
    open = { fence, indent, example: { language, tags, code: "", heading, line: index + 2 } };
    examples.push(open.example);
  }
  if (open) throw new Error(`${path}:${open.example.line}: this example's fence is never closed.`);
  return examples;
}

/** The code of the first example in a language, under a heading if one is given. Throws if there is none. */
export function exampleIn(path: string, language: string, heading?: string): string {
  const found = examplesIn(path).find((each) => each.language === language && (!heading || each.heading === heading));
  if (!found) throw new Error(`${path} has no ${language} example${heading ? ` under "${heading}"` : ""}.`);
  return found.code;
}

/**
 * Turns each line `expression; // => value` into a record on `globalThis.claims`: `{ line, actual, expected }`.
 * `count` is how many there are, so that a test can tell that the example ran to its end.
 */
export function withClaims(code: string): { code: string; count: number } {
  let count = 0;
  const rewritten = code.replace(/^[ \t]*(\S.*?);\s*\/\/ => (.+)$/gm, (line, actual, expected) => {
    count++;
    return `claims.push({ line: ${JSON.stringify(line.trim())}, actual: ${actual}, expected: ${expected} });`;
  });
  return { code: `globalThis.claims ??= [];\n${rewritten}`, count };
}
