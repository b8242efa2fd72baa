/** As much of a language as it takes to tell its strings from the rest. Every pattern is sticky. */
export interface Language {
  readonly word: RegExp;
  readonly quote: RegExp;
  /** The quotes in which `interpolation` works. */
  readonly interpolatingQuotes: string;
  /** Code in a string. If the match has a `{`, the code runs to the matching `}`. */
  readonly interpolation?: RegExp;
  readonly lineComment?: RegExp;
  readonly hasBlockComments?: boolean;
  /** Its groups are the quote around the name, and the name. */
  readonly heredoc?: RegExp;
  /** Matches where a value is due. In other places its `/` would divide. */
  readonly regExp?: RegExp;
  readonly symbol?: RegExp;
  readonly endsStatementsAtLineEnd?: boolean;
}

// A hyphen joins words, for `data-layout="drawer"` among a tag's arguments.
const WORD = /[$@]?\w+(?:-\w+)*/y;
const REG_EXP = /\/(?![\s=])(?:[^/\\\n]|\\.){1,500}\//y;

export const ruby: Language = {
  word: /\$['"]|[$@]?\w+(?:-\w+)*\??/y,
  quote: /["']|(?<![\w)\]])%[wWiIqQr]?[([{]/y,
  interpolatingQuotes: '"%',
  interpolation: /#\{/y,
  lineComment: /#.*/y,
  heredoc: /<<(?:[~-]|(?=["']?[A-Z]))(["']?)(\w+)\1/y,
  // With the flag `x`, a pattern may take many lines.
  regExp: new RegExp(String.raw`${REG_EXP.source}|/(?:[^/\\]|\\.){1,2000}/[imo]*x[imo]*\b`, "y"),
  symbol: /(?<![\w:"')\]]):[a-z_]\w*/iy,
  endsStatementsAtLineEnd: true,
};

export const php: Language = {
  word: WORD,
  quote: /["'`]/y,
  interpolatingQuotes: '"`',
  interpolation: /\{(?=\$)|\$\{|\$[a-z_]\w*(?:->\w+|\[\w+\])?/iy,
  lineComment: /(?:\/\/|#(?!\[))(?:(?!\?>).)*/y,
  hasBlockComments: true,
  heredoc: /<<<[ \t]*(["']?)(\w+)\1/y,
};

export const python: Language = {
  word: WORD,
  quote: /"""|'''|["']/y,
  interpolatingQuotes: "",
  lineComment: /#.*/y,
  endsStatementsAtLineEnd: true,
};

export const javascript: Language = {
  word: WORD,
  quote: /["'`]/y,
  interpolatingQuotes: "`",
  interpolation: /\$\{/y,
  lineComment: /\/\/.*/y,
  hasBlockComments: true,
  regExp: REG_EXP,
  endsStatementsAtLineEnd: true,
};

/** What stands in the tags of Jinja, Django, Twig and Handlebars. */
export const expressions: Language = { word: WORD, quote: /["']/y, interpolatingQuotes: '"', interpolation: /#\{/y };
