import { BRANCH, OUTPUT } from "../../../rules/src/index.js";
import { Scanner } from "./scanner.js";

/** One kind of template code, such as `{{ ... }}`. */
export interface Construct {
  /** What it starts with. It has no capturing group. */
  readonly opener: RegExp;
  /** Where it ends, given where the opener starts and ends. `undefined` leaves it as text. */
  end(scanner: Scanner, start: number, openerEnd: number): number | undefined;
  /** Whether this code prints nothing itself. */
  readonly isSilent: boolean | ((code: string) => boolean);
  /** A raw block. What it holds is markup, often with the code of a template that runs in the browser. */
  readonly isRaw?: boolean;
}

/** Replaces template code with as many `OUTPUT` or `BRANCH` characters, so that every offset stays what it was. */
export function mask(text: string, constructs: readonly Construct[]): string {
  const insideRaw = constructs.filter(({ isRaw }) => !isRaw);
  const maskPlain = masker(insideRaw, (code) => code);
  // An `x` makes `<{{ tag }}>` a tag.
  return masker(constructs, maskPlain)(text).replace(new RegExp(`(</?)[${OUTPUT}${BRANCH}]`, "g"), "$1x");
}

function masker(constructs: readonly Construct[], maskRaw: (code: string) => string): (text: string) => string {
  const openers = new RegExp(constructs.map(({ opener }) => `(${opener.source})`).join("|") || "(?!)", "g");
  return (text) => {
    const scanner = new Scanner(text);
    const pieces: string[] = [];
    let done = 0;
    openers.lastIndex = 0;
    for (let match = openers.exec(text); match; match = openers.exec(text)) {
      const { end: findEnd, isSilent, isRaw } = constructs[match.indexOf(match[0], 1) - 1] as Construct;
      const end = findEnd(scanner, match.index, openers.lastIndex);
      if (end === undefined) continue;
      const code = text.slice(match.index, end);
      const filler = (typeof isSilent === "function" ? isSilent(code) : isSilent) ? BRANCH : OUTPUT;
      pieces.push(text.slice(done, match.index), isRaw ? maskRaw(code) : filler.repeat(code.length));
      done = openers.lastIndex = end;
    }
    return pieces.join("") + text.slice(done);
  };
}
