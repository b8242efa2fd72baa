import * as languages from "../code/languages.js";
import type { Construct } from "./mask.js";

// In each list, the longer of two openers that start alike comes first.

function between(opener: RegExp, closer: string | RegExp, isSilent: Construct["isSilent"]): Construct {
  return { opener, end: (scanner, _, from) => scanner.after(closer, from), isSilent };
}

function codeBetween(
  opener: RegExp,
  closer: string,
  isSilent: Construct["isSilent"],
  language: languages.Language,
): Construct {
  return { ...between(opener, closer, isSilent), language };
}

function raw(opener: RegExp, closer: RegExp): Construct {
  return { ...between(opener, closer, true), isRaw: true };
}

/** `{{ ... }}`, which may hold quotes and braces of its own. */
function mustache(isSilent: Construct["isSilent"], language = languages.expressions): Construct {
  return {
    opener: /\{\{/,
    end: (scanner, start, from) => scanner.afterBrackets("curly", start) ?? scanner.after("}}", from),
    isSilent,
    language,
  };
}

/** The `#{...}` in the text of Haml, Slim and Pug. */
export function interpolation(language: languages.Language): Construct {
  return {
    opener: /[#!]\{/,
    end: (scanner, start) => scanner.afterBrackets("curly", start + 1),
    isSilent: false,
    language,
  };
}

export const erb: Construct[] = [
  between(/<%-?#/, "%>", true),
  codeBetween(/<%/, "%>", (text) => !/^<%[=%]/.test(text), languages.ruby),
];

const JINJA_BRANCH = /^\{%[-+~]?\s*(?:end\w*|if\w*|elif|else\w*|for|empty|with|block|set|raw|verbatim)\b/;

const jinja: Construct[] = [
  between(/\{%-?\s*comment\b/, /\{%-?\s*endcomment\s*-?%\}/g, true),
  raw(/\{%[-+~]?\s*(?:raw|verbatim)\b/, /\{%[-+~]?\s*end(?:raw|verbatim)\b[^%]*%\}/g),
  {
    opener: /\{%/,
    end: (scanner, _, from) => scanner.afterTag(from) ?? scanner.after("%}", from),
    isSilent: (code) => JINJA_BRANCH.test(code),
    language: languages.expressions,
  },
  {
    // Not the `{#main{color:` of a minified stylesheet.
    opener: /\{#(?![\w\s#.,:>-]+\{[\w-]+:)/,
    end: (scanner, _, from) => scanner.after("#}", from),
    isSilent: true,
  },
  mustache(false),
];

const handlebars: Construct[] = [
  between(/\{\{~?!--/, /--~?\}\}/g, true),
  between(/\{\{~?!/, "}}", true),
  raw(/\{\{\{\{(?=\w)/, /\{\{\{\{\/[\w-]+\}\}\}\}/g),
  mustache((code) => /^\{\{~?\s*(?:[#^/]|else\b)/.test(code)),
];

const PHP_BRANCH = /^<\?(?:php)?\s*(?:[}/#]|(?:if|else|elseif|for|foreach|while|end[a-z]+)\b)/i;

const php: Construct[] = [
  {
    opener: /<\?(?:[pP][hH][pP]|=|\s)/,
    // PHP lets the last block of a file stay open. A bare `<?` that does is taken for text.
    end: (scanner, _, from) =>
      scanner.afterPhp(from) ?? (scanner.text[from - 1]?.trim() ? scanner.text.length : undefined),
    isSilent: (code) => PHP_BRANCH.test(code) && !/\b(?:echo|print)/i.test(code),
    language: languages.php,
  },
];

const BLADE_BRANCH =
  /^@(?:end\w+|else\w*|if|unless|isset|empty|auth|guest|can\w*|env|production|error|for\w*|while|switch|case|default|break|once|hasSection|verbatim)\b/;

const blade: Construct[] = [
  ...php,
  between(/\{\{--/, "--}}", true),
  codeBetween(/\{!!/, "!!}", false, languages.php),
  codeBetween(/\B@php\b(?![ \t]*\()/, "@endphp", false, languages.php),
  raw(/\B@verbatim\b/, /@endverbatim/g),
  {
    // `@` after a letter is no directive: `saved@document`.
    opener: /\B@\w+(?:[ \t]*\()?/,
    end: (scanner, _, from) => (scanner.text[from - 1] === "(" && scanner.afterBrackets("round", from - 1)) || from,
    isSilent: (code) => BLADE_BRANCH.test(code),
    language: languages.php,
  },
  mustache(false, languages.php),
];

/** `html` is for files whose name does not tell: Django, Jinja and Handlebars templates are often called `.html`. */
export const CONSTRUCTS = {
  html: [...handlebars, ...jinja, ...erb, ...php],
  erb: [...erb, ...handlebars],
  jinja,
  blade,
  php: [...php, mustache(false)],
  handlebars,
} satisfies Record<string, Construct[]>;
