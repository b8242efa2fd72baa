import { copy } from "./data.js";

export const MAX_LITERAL_DEPTH = 32;

const PYTHON_WORDS = new Map([
  ["True", "true"],
  ["False", "false"],
  ["None", "null"],
]);

// In order: a quoted text, a word or number with the colon that makes it a key, a bracket, a trailing comma.
// A text without its closing quote matches too, so that no input is scanned twice.
const TOKEN = /(["'])((?:\\.|(?!\1)[^\\])*)(\1?)|([\p{L}\d_$.+-]+)(\s*:)?|([[{])(?:\s*,)?|([\]}])|,(?=\s*[\]}])/gsu;

/**
 * Reads JSON, and the looser forms that templates print: single quotes, bare keys, a trailing comma and Python's
 * words. It rewrites them as JSON, so nothing is evaluated. Gives `undefined` for what it cannot read.
 */
export function parseLiteral(text: string): unknown {
  let depth = 0;
  let readable = true;
  const toJson = (token: string, ...[quote, content, closed, word, colon, opening, closing]: string[]): string => {
    if (quote) {
      readable &&= !!closed;
      return `"${escapeForJson(content as string)}"`;
    }
    if (word) {
      if (colon) return `"${word}":`;
      readable &&= !isTooLarge(word);
      return PYTHON_WORDS.get(word) ?? word;
    }
    if (opening) readable &&= ++depth <= MAX_LITERAL_DEPTH;
    if (closing) depth--;
    return opening || closing ? token : "";
  };

  try {
    const json = text.replace(TOKEN, toJson);
    return readable ? copy(JSON.parse(json)) : undefined;
  } catch {
    return undefined;
  }
}

/** Whether this is a number that would lose digits. */
export function isTooLarge(text: string): boolean {
  return Math.abs(+text) >= 2 ** 53;
}

function escapeForJson(content: string): string {
  return content.replace(/\\.|["\n\r\t]/gs, (piece) => {
    if (piece === "\\'") return "'";
    if (piece === "\\x") return "\\u00";
    return piece.length > 1 ? piece : JSON.stringify(piece).slice(1, -1);
  });
}
