import { OUTPUT } from "../../../rules/src/index.js";
import type { SourceAttribute, Visitor } from "../element.js";
import { walkHtml } from "../html/tags.js";
import { AttributeFinder, classAttribute } from "./attributes.js";
import type { Language } from "./languages.js";
import { Lexer, stringsIn, type Token } from "./lexer.js";

/** A piece of a file that is code, without its delimiters. */
export interface Code {
  readonly text: string;
  readonly offset: number;
  readonly language: Language;
}

/** Where code stands: on its own, among a tag's attributes, or in the value of its `class`. */
export type Place = "alone" | "tag" | "class";

const MAY_MATTER = /fn[-_]|data/i;
const TAG_START = /<[a-z]/i;

/** Visits the elements that code makes. Gives the attributes that it adds to the tag in which it stands. */
export function readCode({ text, offset, language }: Code, place: Place, visitor: Visitor): SourceAttribute[] {
  if (!MAY_MATTER.test(text)) return [];
  const tokens = new Lexer(text, language, offset).all();
  const finder = new AttributeFinder();
  if (place !== "class") finder.search(tokens);
  const own = place === "class" ? finder.classesIn(tokens) : place === "tag" ? finder.elements.splice(0).flat() : [];
  visitRest(tokens, finder, visitor);
  return own;
}

/** Like `readCode`, for tokens that list one tag's attributes. */
export function readAttributeList(tokens: readonly Token[], visitor: Visitor): SourceAttribute[] {
  const finder = new AttributeFinder();
  const own = finder.attributesIn(tokens);
  visitRest(tokens, finder, visitor);
  return own;
}

function visitRest(tokens: readonly Token[], { elements, understood }: AttributeFinder, visitor: Visitor): void {
  for (const attributes of elements) visitor.element(attributes);
  const strings = [...stringsIn(tokens)];
  for (const token of strings) {
    if (understood.has(token) || TAG_START.test(token.text)) continue;
    const attribute = classAttribute(token, false);
    // As in `echo ' class="fn-a"'`.
    const value = attribute.value.replace(/\bclass=["']|["'>]/g, (mark) => " ".repeat(mark.length));
    visitor.possibleClasses({ ...attribute, value });
  }
  if (strings.some(({ text }) => TAG_START.test(text))) visitMarkup(strings, visitor);
}

/** Reads the strings as one text with unknown output between them, since code joins a tag from several. */
function visitMarkup(strings: Token[], visitor: Visitor): void {
  strings.sort((a, b) => a.offset - b.offset);
  const base = strings[0]?.offset ?? 0;
  let html = "";
  for (const { text, offset } of strings) {
    // One that starts earlier is interpolated in the last.
    if (offset - base >= html.length) html += OUTPUT.repeat(offset - base - html.length) + asMarkup(text);
  }
  walkHtml(html, { onTag: (attributes) => visitor.element(attributes) }, base);
}

/** Takes the backslashes from the quotes around values, and keeps every offset. */
function asMarkup(text: string): string {
  return text.replace(/=\\["']|\\.|%(?:\d\$|\(\w+\))?[sd]|%?\{[\w.]*\}/gs, (found, index) => {
    if (found.startsWith("=")) return `= ${found[2]}`;
    if (/^\\[nt]/.test(found)) return "  ";
    const endsValue = /^\\["']/.test(found) && /^[\s/>]?$/.test(text.charAt(index + 2));
    return endsValue ? `${found[1]} ` : OUTPUT.repeat(found.length);
  });
}
