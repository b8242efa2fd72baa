// Legacy metadata, `class="fn-counter { step: 2 }"`, which the jQuery bridge reads as options and the markup rules
// check. The core itself does not use this file.
const PIECES = /(?<=\}\s)(?=\s*fn-)/;

/** The braces that hold a behaviour's options. In `fn-a { x: 1 } fn-b { y: 2 }` each has its own; one pair is for all. */
export function metadataFor(
  classText: string,
  classNames: readonly string[],
): { text: string; index: number } | undefined {
  const pieces = classText.split(PIECES).filter((piece) => piece.includes("{"));
  const isOwn = (piece: string) => piece.split(/[\s{]/).some((word) => classNames.includes(word));
  const piece = pieces.length > 1 ? pieces.find(isOwn) : pieces[0];
  if (!piece) return undefined;
  const [start, end] = bracesIn(piece);
  const text = piece.slice(start, end);
  // Braces with no colon, or doubled, are a template's.
  return text.includes(":") && !text.startsWith("{{") ? { text, index: classText.indexOf(piece) + start } : undefined;
}

/** The class attribute with spaces in place of its metadata. */
export function withoutMetadata(classText: string): string {
  const blank = (piece: string) => {
    const [start, end] = bracesIn(piece);
    // With no space before it, a brace is part of the class's name.
    if (start < 0 || piece[start - 1]?.trim()) return piece;
    return piece.slice(0, start).padEnd(end) + piece.slice(end);
  };
  return classText.split(PIECES).map(blank).join("");
}

function bracesIn(piece: string): [start: number, end: number] {
  const [start, last] = [piece.indexOf("{"), piece.lastIndexOf("}")];
  return [start, last < start ? piece.length : last + 1];
}
