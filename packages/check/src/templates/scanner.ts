// A text in quotes, on one line, so that a stray apostrophe does little harm; or an escaped character.
const QUOTED = String.raw`\\.|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
const PHP_COMMENT = String.raw`/\*[^]*?(?:\*/|$)|(?://|#(?!\[))(?:(?!\?>).)*`;

const TOKENS = {
  curly: new RegExp(`${QUOTED}|%\\}|[{}]`, "g"),
  round: new RegExp(`${QUOTED}|[()]`, "g"),
  php: new RegExp(`${QUOTED}|${PHP_COMMENT}|\\?>`, "g"),
};

/**
 * Finds where template code ends. Each method gives the offset just past the end, or `undefined`. A search that came
 * to nothing is not made again, so that a file of unclosed delimiters takes linear time.
 */
export class Scanner {
  readonly text: string;
  readonly #fruitless = new Set<string>();

  constructor(text: string) {
    this.text = text;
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

  /** Past the first closer that is not in quotes or in a comment. */
  afterCode(closer: "%}" | "?>", from: number): number | undefined {
    return this.#afterToken(`code ${closer}`, closer === "?>" ? "php" : "curly", from, (token) => token === closer);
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
