import { IGNORE_ATTRIBUTE } from "../../../core/src/internal.js";
import { readCode } from "../code/read-code.js";
import type { Visitor } from "../element.js";
import { RAW_TEXT } from "../html/tags.js";
import { matchAt } from "../match-at.js";
import { erb, interpolation } from "../templates/constructs.js";
import { readTemplate } from "../templates/read-template.js";
import type { Dialect, LineKind } from "./dialects.js";
import { TagReader } from "./tag.js";

const INDENT = /[ \t]*/y;

/** Visits the elements of a template that nests by indenting: Haml, Slim or Pug. */
export function readIndented(text: string, dialect: Dialect, visitor: Visitor): void {
  new IndentedReader(text, dialect, visitor).read();
}

class IndentedReader {
  readonly #text: string;
  readonly #dialect: Dialect;
  readonly #visitor: Visitor;
  readonly #tags: TagReader;
  /** The text so far, which may hold HTML, with spaces in place of all else. */
  #plainText = "";

  constructor(text: string, dialect: Dialect, visitor: Visitor) {
    this.#text = text;
    this.#dialect = dialect;
    this.#visitor = visitor;
    this.#tags = new TagReader(text, dialect, visitor);
  }

  read(): void {
    for (let start = 0; start < this.#text.length; ) start = this.#readLine(start) + 1;
    readTemplate(this.#plainText, [interpolation(this.#dialect.language), ...erb], this.#visitor);
  }

  /** Gives the end of the last line that it took. */
  #readLine(lineStart: number): number {
    const indent = this.#indentAt(lineStart);
    let [kind, start] = this.#kindAt(this.#dialect.lineStarts, lineStart + indent);
    while (kind === "tag") {
      const { name, attributes, end } = this.#tags.read(start);
      this.#visitor.element(attributes);
      const hides = RAW_TEXT.has(name) || attributes.some((attribute) => attribute.name === IGNORE_ATTRIBUTE);
      [kind, start] = hides ? ["hidden", end] : this.#kindAt(this.#dialect.afterTag, end);
    }

    const end =
      kind === "text" ? this.#lineEnd(start) : kind === "code" ? this.#codeEnd(start) : this.#blockEnd(start, indent);
    if (kind === "text" || kind === "textBlock") this.#keepText(start, end);
    else if (kind !== "hidden") this.#readCode(start, end);
    return end;
  }

  #kindAt(starts: Dialect["lineStarts"], offset: number): [LineKind, number] {
    for (const [pattern, kind] of starts) {
      const match = matchAt(pattern, this.#text, offset);
      if (match) return [kind, offset + match[0].length];
    }
    return ["text", offset];
  }

  #readCode(start: number, end: number): void {
    // Haml ends each line of a long statement with a bar.
    const text = this.#text.slice(start, end).replace(/ \|(?:\n|$)/g, (bar) => " ".repeat(bar.length));
    readCode({ text, offset: start, language: this.#dialect.language }, "alone", this.#visitor);
  }

  #keepText(start: number, end: number): void {
    const text = this.#text.slice(start, end);
    this.#plainText += " ".repeat(start - this.#plainText.length) + text;
    const { inlineTag } = this.#dialect;
    if (!inlineTag) return;
    for (let index = text.indexOf(inlineTag); index >= 0; ) {
      const tag = this.#tags.read(start + index + inlineTag.length);
      if (text[index - 1] !== "\\") this.#visitor.element(tag.attributes);
      index = text.indexOf(inlineTag, tag.end - start);
    }
  }

  #codeEnd(start: number): number {
    let lineStart = start;
    let end = this.#lineEnd(start);
    while (end < this.#text.length && this.#dialect.continuation?.test(this.#text.slice(lineStart, end))) {
      // The last line of a statement in bars has its bar too.
      const isInBars = this.#text.slice(lineStart, end).trimEnd().endsWith("|");
      lineStart = end + 1;
      const next = this.#lineEnd(lineStart);
      if (isInBars && !this.#text.slice(lineStart, next).trimEnd().endsWith(" |")) break;
      end = next;
    }
    return end;
  }

  /** The end of this line and of all that are indented under it. */
  #blockEnd(start: number, indent: number): number {
    let end = this.#lineEnd(start);
    while (end < this.#text.length) {
      const nextIndent = this.#indentAt(end + 1);
      if (nextIndent <= indent && this.#text[end + 1 + nextIndent] !== "\n") break;
      end = this.#lineEnd(end + 1);
    }
    return end;
  }

  #indentAt(lineStart: number): number {
    return matchAt(INDENT, this.#text, lineStart)?.[0].length ?? 0;
  }

  #lineEnd(from: number): number {
    const end = this.#text.indexOf("\n", from);
    return end < 0 ? this.#text.length : end;
  }
}
