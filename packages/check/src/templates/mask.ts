import { BRANCH, OUTPUT } from "../../../rules/src/index.js";
import type { Language } from "../code/languages.js";
import type { Code } from "../code/read-code.js";
import { Scanner } from "./scanner.js";

/** One kind of template code, such as `{{ ... }}`. */
export interface Construct {
  /** What it starts with. It has no capturing group. */
  readonly opener: RegExp;
  /** Where it ends, given where the opener starts and ends. `undefined` leaves it as text. */
  end(scanner: Scanner, start: number, openerEnd: number): number | undefined;
  /** Whether this code prints nothing itself. */
  readonly isSilent: boolean | ((code: string) => boolean);
  /** Left out for a comment. */
  readonly language?: Language;
  /** A raw block. What it holds is markup, often with the code of a template that runs in the browser. */
  readonly isRaw?: boolean;
}

export interface MaskedCode extends Code {
  readonly isSilent: boolean;
}

const OPENING = /^(?:<%[=-]*|<\?(?:php|=)?|[#!]\{|\{[{%!]+[-+~]?)/i;
const CLOSING = /[-+~]?(?:%>|\?>|%\}|!!\}|\}{1,3})$/;

/**
 * Replaces template code with as many `OUTPUT` or `BRANCH` characters, so that every offset stays what it was.
 * Gives that code too, in order.
 */
export function mask(text: string, constructs: readonly Construct[]): { html: string; code: MaskedCode[] } {
  const code: MaskedCode[] = [];
  const insideRaw = constructs.filter(({ isRaw }) => !isRaw);
  const maskPlain = masker(insideRaw, (raw) => raw);
  const masked = masker(constructs, maskPlain, code)(text);
  // An `x` makes `<{{ tag }}>` a tag.
  return { html: masked.replace(new RegExp(`(</?)[${OUTPUT}${BRANCH}]`, "g"), "$1x"), code };
}

function masker(
  constructs: readonly Construct[],
  maskRaw: (code: string) => string,
  found?: MaskedCode[],
): (text: string) => string {
  const openers = new RegExp(constructs.map(({ opener }) => `(${opener.source})`).join("|") || "(?!)", "g");
  return (text) => {
    const scanner = new Scanner(text);
    const pieces: string[] = [];
    let done = 0;
    openers.lastIndex = 0;
    for (let match = openers.exec(text); match; match = openers.exec(text)) {
      const construct = constructs[match.indexOf(match[0], 1) - 1] as Construct;
      const end = construct.end(scanner, match.index, openers.lastIndex);
      if (end === undefined) continue;
      const code = text.slice(match.index, end);
      const { language, isRaw } = construct;
      const isSilent = typeof construct.isSilent === "function" ? construct.isSilent(code) : construct.isSilent;
      const filler = isSilent ? BRANCH : OUTPUT;
      if (language) found?.push({ ...withoutDelimiters(code, match.index), language, isSilent });
      pieces.push(text.slice(done, match.index), isRaw ? maskRaw(code) : filler.repeat(code.length));
      done = openers.lastIndex = end;
    }
    return pieces.join("") + text.slice(done);
  };
}

function withoutDelimiters(code: string, offset: number): { text: string; offset: number } {
  const start = OPENING.exec(code)?.[0].length ?? 0;
  return { text: code.slice(start).replace(CLOSING, ""), offset: offset + start };
}
