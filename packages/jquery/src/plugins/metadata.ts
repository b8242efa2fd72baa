import {
  announce,
  type Binding,
  type Data,
  FnbusError,
  readText,
  Unreadable,
  unshadowed,
} from "../../../core/src/internal.js";

// Kept as first seen: classList drops repeated words, such as the second `1,` in `{ a: 1, b: 1, c: 2 }`.
const classTexts = new WeakMap<Element, string>();

/** Reads `class="fn-counter { step: 2 }"`, the form of the old jQuery Metadata plugin. */
export function classMetadata(binding: Binding): Data | undefined {
  const { element, definition } = binding;
  const current = unshadowed(element).getAttribute("class");
  if (!current?.includes("{")) return undefined;
  const classText = classTexts.get(element) ?? current;
  classTexts.set(element, classText);

  const text = ownBraces(classText, definition.classNames);
  // Braces with no colon, or doubled, are a template's.
  if (!text?.includes(":") || text.startsWith("{{")) return undefined;
  return readOrReport(binding, "class", text, readText(text, definition.defaults)) as Data | undefined;
}

/** In `fn-a { x: 1 } fn-b { y: 2 }` each has its own. A single pair of braces is for all. */
function ownBraces(classText: string, classNames: readonly string[]): string | undefined {
  const pieces = classText.split(/(?<=\})\s+(?=fn-)/).filter((piece) => piece.includes("{"));
  const isOwn = (piece: string) => piece.split(/[\s{]/).some((word) => classNames.includes(word));
  const piece = pieces.length > 1 ? pieces.find(isOwn) : pieces[0];
  const end = piece?.lastIndexOf("}") ?? -1;
  return piece?.slice(piece.indexOf("{"), end < 0 ? undefined : end + 1);
}

/** Gives the value, unless it was unreadable. Options are read again at each change, and reported only at the first. */
export function readOrReport(binding: Binding, attribute: string, text: string, value: unknown): unknown {
  if (!(value instanceof Unreadable)) return value;
  if (!binding.instance) {
    announce(new FnbusError(`cannot read ${attribute}="${text.slice(0, 200)}": wanted ${value.wanted}.`, binding));
  }
  return undefined;
}
