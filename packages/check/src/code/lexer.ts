import { OUTPUT } from "../../../rules/src/index.js";
import { matchAt } from "../match-at.js";
import type { Language } from "./languages.js";

export interface Token {
  /** A `group` is a pair of brackets. A `mark` is an operator or other punctuation. */
  readonly kind: "word" | "string" | "mark" | "group";
  /** Of a string, what is in its quotes, with `OUTPUT` over interpolated code. Of a group, its opening bracket. */
  readonly text: string;
  /** Where `text` starts in the file. */
  readonly offset: number;
  /** What a group holds, or the code that a string interpolates. */
  readonly children: readonly Token[];
  readonly isUnclosed?: boolean;
}

const MAX_DEPTH = 20;
const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };
const MARK = /\?>|=>|->|::|[=!]==?|[+.<>]=|\|\||&&|\?\?|<<|./sy;
const SPACE = /[^\S\n]+/y;
const CONTINUES_LINE = /^(?:[,\\=:+.?]|=>|&&|\|\||<<)$/;

/** Splits code into tokens. It takes any text: a quote that is never closed is only a mark. */
export class Lexer {
  position = 0;
  readonly #source: string;
  readonly #language: Language;
  readonly #base: number;
  /** Closers that the rest of the source lacks. None is looked for twice, so that time stays linear. */
  readonly #missing = new Set<string>();
  #previous: Token | undefined;
  #depth = 0;
  /** A heredoc's body starts on the next line, and is stepped over when that line is reached. */
  #heredocEnd = 0;

  /** `base` is where the source starts in its file. */
  constructor(source: string, language: Language, base = 0) {
    this.#source = source;
    this.#language = language;
    this.#base = base;
  }

  all(): Token[] {
    const tokens: Token[] = [];
    for (let token = this.next(); token; token = this.next()) tokens.push(token);
    return tokens;
  }

  /** The next token. A bracket comes as a group, with all that it holds. */
  next(): Token | undefined {
    const first = this.nextFlat();
    if (first?.kind !== "mark" || !CLOSERS[first.text] || this.#depth >= MAX_DEPTH) return first;
    const children: Token[] = [];
    this.#depth++;
    let token = this.next();
    for (; token && !(token.kind === "mark" && ")]}".includes(token.text)); token = this.next()) children.push(token);
    this.#depth--;
    this.#previous = { ...first, kind: "group", children, isUnclosed: !token };
    return this.#previous;
  }

  /** The next token. A bracket comes as a mark, and so does the end of a statement's line, as `;`. */
  nextFlat(): Token | undefined {
    const endsStatement = this.#skipSpace();
    if (this.position >= this.#source.length) return undefined;
    const { word, symbol, regExp } = this.#language;
    this.#previous = endsStatement
      ? { kind: "mark", text: ";", offset: this.#base + this.position, children: [] }
      : (this.#heredoc() ??
        this.#quoted() ??
        this.#take("word", word) ??
        this.#take("string", symbol, ":".length) ??
        (!this.#previous || this.#previous.kind === "mark" ? this.#take("word", regExp) : undefined) ??
        this.#take("mark", MARK));
    return this.#previous;
  }

  #take(kind: Token["kind"], pattern: RegExp | undefined, prefixLength = 0): Token | undefined {
    const match = this.#match(pattern)?.[0];
    if (!match) return undefined;
    const offset = this.#base + this.position + prefixLength;
    this.position += match.length;
    return { kind, text: match.slice(prefixLength), offset, children: [] };
  }

  #match(pattern: RegExp | undefined): RegExpExecArray | undefined {
    return matchAt(pattern, this.#source, this.position);
  }

  /** Steps over space and comments. Gives whether a statement ended there. */
  #skipSpace(): boolean {
    const { lineComment, endsStatementsAtLineEnd = false } = this.#language;
    let hasLineEnd = false;
    for (let from = -1; from !== this.position; ) {
      from = this.position;
      this.position += (this.#match(SPACE) ?? this.#match(lineComment))?.[0].length ?? this.#blockCommentLength();
      if (this.#source[this.position] !== "\n") continue;
      this.position = Math.max(this.position + 1, this.#heredocEnd);
      hasLineEnd = true;
    }
    const continues = this.#previous?.kind === "mark" && CONTINUES_LINE.test(this.#previous.text);
    return hasLineEnd && endsStatementsAtLineEnd && this.#depth === 0 && !continues;
  }

  #blockCommentLength(): number {
    const isOpener = this.#language.hasBlockComments && this.#source.startsWith("/*", this.position);
    if (!isOpener || this.#missing.has("*/")) return 0;
    const end = this.#source.indexOf("*/", this.position + 2);
    if (end < 0) this.#missing.add("*/");
    return end < 0 ? 0 : end + 2 - this.position;
  }

  #quoted(): Token | undefined {
    const quote = this.#match(this.#language.quote)?.[0];
    if (!quote || this.#missing.has(quote)) return undefined;
    const start = this.position;
    const bracket = quote.startsWith("%") ? quote.slice(-1) : "";
    const closer = CLOSERS[bracket] ?? quote;
    let nesting = 0;
    this.position += quote.length;
    const token = this.#content(this.#language.interpolatingQuotes.includes(quote.charAt(0)), () => {
      if (this.#source[this.position] === bracket) nesting++;
      return this.#source.startsWith(closer, this.position) && nesting-- === 0;
    });
    if (!token) this.#missing.add(quote);
    this.position = token ? this.position + closer.length : start;
    return token;
  }

  #heredoc(): Token | undefined {
    const [opener, quote, name] = this.#match(this.#language.heredoc) ?? [];
    if (!opener || this.#missing.has("heredoc")) return undefined;
    const start = this.position;
    const lineEnd = this.#source.indexOf("\n", Math.max(start, this.#heredocEnd));
    const closer = new RegExp(`\\n[ \\t]*${name}\\b`, "g");
    const closing = lineEnd < 0 ? undefined : matchAt(closer, this.#source, lineEnd);
    if (!closing) {
      this.#missing.add("heredoc");
      return undefined;
    }
    const body = new Lexer(this.#source.slice(lineEnd, closing.index), this.#language, this.#base + lineEnd);
    body.#depth = this.#depth + 1;
    body.#missing.add("heredoc");
    this.#heredocEnd = closer.lastIndex;
    this.position = start + opener.length;
    return body.#content(quote !== "'", () => body.position >= body.#source.length);
  }

  /** Reads a string's content up to where `isEnd` holds. Gives `undefined` if the source ends first. */
  #content(interpolates: boolean, isEnd: () => boolean): Token | undefined {
    const offset = this.#base + this.position;
    const children: Token[] = [];
    let text = "";
    while (!isEnd()) {
      const from = this.position;
      if (from >= this.#source.length) return undefined;
      const code = interpolates ? this.#match(this.#language.interpolation)?.[0] : undefined;
      if (code?.endsWith("{")) {
        this.position += code.length - 1;
        children.push(this.next() as Token);
      } else {
        this.position += code?.length ?? (this.#source[from] === "\\" ? 2 : 1);
      }
      text += code ? OUTPUT.repeat(this.position - from) : this.#source.slice(from, this.position);
    }
    return { kind: "string", text, offset, children };
  }
}

/** The strings among these tokens, at any depth. */
export function* stringsIn(tokens: readonly Token[]): Generator<Token> {
  for (const token of tokens) {
    if (token.kind === "string") yield token;
    yield* stringsIn(token.children);
  }
}

export function isMark(token: Token | undefined, pattern: RegExp): boolean {
  return token?.kind === "mark" && pattern.test(token.text);
}
