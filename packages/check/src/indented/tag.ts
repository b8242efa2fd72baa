import { Lexer, type Token } from "../code/lexer.js";
import { readAttributeList } from "../code/read-code.js";
import type { SourceAttribute, Visitor } from "../element.js";
import { matchAt } from "../match-at.js";
import type { Dialect } from "./dialects.js";

export interface Tag {
  readonly name: string;
  readonly attributes: SourceAttribute[];
  /** Just past its attributes, which may take several lines. */
  readonly end: number;
}

const NAME = /\w+(?:[:-]+\w+)*|#\{[^}\n]*\}/y;
const SHORTHAND = /([.#])([\w@-]+(?:[:/][\w@-]+)*)/y;

/** Reads tags such as `a.button#edit(href="/")`. */
export class TagReader {
  readonly #text: string;
  readonly #dialect: Dialect;
  readonly #visitor: Visitor;
  readonly #lexer: Lexer;

  constructor(text: string, dialect: Dialect, visitor: Visitor) {
    this.#text = text;
    this.#dialect = dialect;
    this.#visitor = visitor;
    this.#lexer = new Lexer(text, { ...dialect.language, heredoc: undefined, endsStatementsAtLineEnd: false });
  }

  read(start: number): Tag {
    this.#lexer.position = start;
    const name = this.#take(NAME)?.[0] ?? "div";
    const parts: SourceAttribute[][] = [];
    for (let part = this.#nextPart(); part; part = this.#nextPart()) parts.push(part);
    return { name: name.toLowerCase(), attributes: parts.flat(), end: this.#lexer.position };
  }

  #nextPart(): SourceAttribute[] | undefined {
    return this.#shorthand() ?? this.#list() ?? this.#bareAttribute();
  }

  #shorthand(): SourceAttribute[] | undefined {
    const match = this.#take(SHORTHAND);
    if (!match) return undefined;
    const offset = match.index + 1;
    return match[1] === "." ? [{ name: "class", value: match[2] as string, offset, valueOffset: offset }] : [];
  }

  #list(): SourceAttribute[] | undefined {
    const group = this.#take(this.#dialect.beforeList) && this.#lexer.next();
    if (!group) return undefined;
    if (group.isUnclosed) {
      this.#visitor.unclosed(`"${group.text}"`, group.offset);
      return [];
    }
    // As in Pug's `&attributes({ ... })`.
    const [first] = group.children;
    const isWrapped = group.children.length === 1 && first?.kind === "group";
    return readAttributeList(isWrapped ? first.children : group.children, this.#visitor);
  }

  /** A value in no quotes runs to the first space that is not in quotes or brackets. */
  #bareAttribute(): SourceAttribute[] | undefined {
    const match = this.#take(this.#dialect.bareAttribute);
    if (!match) return undefined;
    const [whole, name = ""] = match;
    const offset = match.index + whole.indexOf(name);
    const tokens: Token[] = [
      { kind: "word", text: name, offset, children: [] },
      { kind: "mark", text: "=", offset, children: [] },
    ];
    const isQuoted = /["']/.test(this.#text.charAt(this.#lexer.position));
    while (/[^\s#]/.test(this.#text.charAt(this.#lexer.position))) {
      const token = this.#lexer.next() as Token;
      if (token.isUnclosed) this.#visitor.unclosed(`"${token.text}"`, token.offset);
      tokens.push(token);
      if (tokens.length === 3 && isQuoted) break;
    }
    // A comma parts the members of a list of classes here, and not attributes.
    return readAttributeList(
      tokens.filter(({ kind, text }) => kind !== "mark" || text !== ","),
      this.#visitor,
    );
  }

  #take(pattern: RegExp | undefined): RegExpExecArray | undefined {
    const match = matchAt(pattern, this.#text, this.#lexer.position);
    this.#lexer.position += match?.[0].length ?? 0;
    return match;
  }
}
