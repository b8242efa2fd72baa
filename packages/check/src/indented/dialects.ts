import { javascript, type Language, ruby } from "../code/languages.js";

/**
 * What a line, or the rest of one, is. A `hidden` line takes those indented under it along, and so do a `textBlock` and
 * a `codeBlock`. A `tag` is read from the end of the match.
 */
export type LineKind = "hidden" | "text" | "textBlock" | "code" | "codeBlock" | "tag";

/** How Haml, Slim and Pug differ. Every pattern is sticky, and in a list the first to match counts. */
export interface Dialect {
  readonly language: Language;
  /** How a line may start. Any other line is text. */
  readonly lineStarts: readonly (readonly [RegExp, LineKind])[];
  /** How a line may go on after a tag and its attributes. Anything else is text. */
  readonly afterTag: readonly (readonly [RegExp, LineKind])[];
  /** What comes before the bracket of a list of attributes. */
  readonly beforeList: RegExp;
  /** The name and `=` of an attribute that stands in no brackets. */
  readonly bareAttribute?: RegExp;
  /** The end of a line of code that the next line continues. */
  readonly continuation?: RegExp;
  /** What opens a tag in the midst of text. */
  readonly inlineTag?: string;
}

export const haml: Dialect = {
  language: ruby,
  lineStarts: [
    [/-#|\/|!!!|:(?:javascript|coffee\w*|s?css|sass|less|cdata|escaped)\b/y, "hidden"],
    [/:ruby\b/y, "codeBlock"],
    [/:\w+/y, "textBlock"],
    [/[!&]?==/y, "text"],
    [/[!&]?[=~]|-/y, "code"],
    [/%|(?=[.#][\w-])/y, "tag"],
  ],
  afterTag: [[/[<>]*[!&]?[=~](?!=)/y, "code"]],
  beforeList: /(?=[{([])/y,
  continuation: /(?:,|\s\|)\s*$/,
};

export const slim: Dialect = {
  language: ruby,
  lineStarts: [
    [/\/|doctype\b|(?:javascript|coffee|s?css|sass|less)\b[^:\n]*:/y, "hidden"],
    [/ruby:/y, "codeBlock"],
    [/[|']|(?:markdown|textile|rdoc|erb):/y, "textBlock"],
    [/==?[<>']*|-/y, "code"],
    [/(?=[.#][\w-]|[\w*])/y, "tag"],
  ],
  afterTag: [
    [/[ \t]*:[ \t]*(?=[\w.#])/y, "tag"],
    [/[ \t]*==?[<>']*/y, "code"],
    [/[ \t]+(?=\S)/y, "textBlock"],
  ],
  beforeList: /[<>']*[ \t]*\*?(?=[{([])/y,
  bareAttribute: /[<>']*[ \t]*(?:([^\s"'=<>/()[\]{}]+)[ \t]*==?[ \t]*|\*(?=[\w@]))/y,
  continuation: /[,\\]\s*$/,
};

export const pug: Dialect = {
  language: javascript,
  lineStarts: [
    [/\/\/|(?:doctype|include|extends)\b|:(?:coffee|babel|scss|sass|less|stylus|uglify|cdata)/y, "hidden"],
    [/:[\w-]+|\.[ \t]*$/my, "textBlock"],
    [/-[ \t]*$/my, "codeBlock"],
    [/!?=|-|(?:if|else|unless|each|for|while|case|mixin)(?![\w-])/y, "code"],
    [/(?:when [^:\n]+|default):[ \t]+(?=\S)|\+[ \t]*|(?=[.#][\w-]|\w|#\{)/y, "tag"],
  ],
  afterTag: [
    [/:[ \t]+\+?/y, "tag"],
    [/!?=/y, "code"],
    [/\.[ \t]*$/my, "textBlock"],
  ],
  beforeList: /(?:&attributes)?(?=\()/y,
  inlineTag: "#[",
};
