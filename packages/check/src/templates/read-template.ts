import { javascript } from "../code/languages.js";
import { readCode } from "../code/read-code.js";
import type { SourceAttribute, Visitor } from "../element.js";
import { type TagAttribute, walkHtml } from "../html/tags.js";
import { type Construct, type MaskedCode, mask } from "./mask.js";

/** A class attribute whose value is code, in a Blade component, Alpine or Vue. */
const BOUND_CLASS = /^(?:[xv]-bind)?:class$/;

/** Visits the elements of HTML that has template code in it, and those that the code makes. */
export function readTemplate(text: string, constructs: readonly Construct[], visitor: Visitor): void {
  const { html, code } = mask(text, constructs);
  let next = 0;
  function* codeWithin(start: number, end: number): Generator<MaskedCode> {
    for (let piece = code[next]; piece && piece.offset < end; piece = code[++next]) {
      if (piece.offset >= start) yield piece;
    }
  }

  walkHtml(html, {
    onTag(attributes, start, end) {
      const fromCode = [...codeWithin(start, end)].flatMap((piece) => readInTag(piece, attributes, visitor));
      visitor.element([...attributes, ...fromCode, ...attributes.flatMap((each) => boundClasses(each, visitor))]);
    },
    onText(start, end) {
      for (const piece of codeWithin(start, end)) readCode(piece, "alone", visitor);
    },
    onUnclosed: visitor.unclosed,
  });
}

function readInTag(code: MaskedCode, attributes: readonly TagAttribute[], visitor: Visitor): SourceAttribute[] {
  if (code.isSilent) return readCode(code, "alone", visitor);
  const around = attributes.find(({ offset, end }) => offset <= code.offset && code.offset < end);
  return readCode(code, !around ? "tag" : around.name === "class" ? "class" : "alone", visitor);
}

function boundClasses({ name, value, valueOffset }: SourceAttribute, visitor: Visitor): SourceAttribute[] {
  if (!BOUND_CLASS.test(name) || valueOffset === undefined) return [];
  return readCode({ text: value, offset: valueOffset, language: javascript }, "class", visitor);
}
