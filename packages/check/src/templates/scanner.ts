import { php } from "../code/languages.js";
import { Lexer } from "../code/lexer.js";

const ONE_LINE = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
// A quote just after a letter ends with its line, so that the apostrophe of "it's" does little harm.
const MANY_LINES = String.raw`(?<!\w)(?:"[^"\\]*(?:\\[^][^"\\]*)*"|'[^'\\]*(?:\\[^][^'\\]*)*')`;
const HEREDOC = String.raw`<<<[ \t]*["']?(\w+)["']?(?=\n)[^]*?(?:\n[ \t]*\1\b|$)`;
const QUOTED = String.raw`\\.|${MANY_LINES}|${ONE_LINE}|${HEREDOC}`;

const TOKENS = {
  curly: new RegExp(`${QUOTED}|%\\}|[{}]`, "g"),
  round: new RegExp(`${QUOTED}|[()]`, "g"),
};

/**
 * Finds where template code ends. Each method gives the offset just past the end, or `undefined`. A search that came
 * to nothing is not made again, so that a file of unclosed delimiters takes linear time.
 */
export class Scanner {
  readonly text: string;
  readonly #fruitless = new Set<string>();
  readonly #php: Lexer;

  constructor(text: string) {
    this.text = text;
    this.#php = new Lexer(text, php);
  }

  /** `closer` is a text, or a pattern with the `g` flag. */
  after(closer: string | RegExp, from: number): number | undefined {
    return this.#search(String(closer), () => {
      if (typeof closer === "string") {
        const index = this.text.indexOf(closer, from);
        return index < 0 ? undefined : index + closer.length;
      }
      closer.lastIndex = from;
      return closer.test(this.text) ? closer.lastIndex : undefined;
    });
  }

  /** Past the bracket that closes the one at `from`, with those in quotes left aside. */
  afterBrackets(kind: "curly" | "round", from: number): number | undefined {
    let depth = 0;
    return this.#afterToken(kind, kind, from, (token) => {
      if (token === "{" || token === "(") depth++;
      else if (token === "}" || token === "%}" || token === ")") depth--;
      return depth === 0;
    });
  }

  /** Past the first `%}` that is not in quotes. */
  afterTag(from: number): number | undefined {
    return this.#afterToken("tag", "curly", from, (token) => token === "%}");
  }

  /** Past the first `?>` that is not in a string or a comment. */
  afterPhp(from: number): number | undefined {
    return this.#search("php", () => {
      this.#php.position = from;
      for (let token = this.#php.nextFlat(); token; token = this.#php.nextFlat()) {
        if (token.kind === "mark" && token.text === "?>") return this.#php.position;
      }
      return undefined;
    });
  }

  #afterToken(key: string, kind: keyof typeof TOKENS, from: number, isLast: (token: string) => boolean) {
    return this.#search(key, () => {
      const tokens = TOKENS[kind];
      tokens.lastIndex = from;
      for (let match = tokens.exec(this.text); match; match = tokens.exec(this.text)) {
        if (isLast(match[0])) return tokens.lastIndex;
      }
      return undefined;
    });
  }

  #search(key: string, find: () => number | undefined): number | undefined {
    const end = this.#fruitless.has(key) ? undefined : find();
    if (end === undefined) this.#fruitless.add(key);
    return end;
  }
}
