import { type Language, python, ruby } from "./code/languages.js";
import { readCode } from "./code/read-code.js";
import type { Visitor } from "./element.js";
import { type Dialect, haml, pug, slim } from "./indented/dialects.js";
import { readIndented } from "./indented/read-indented.js";
import { CONSTRUCTS } from "./templates/constructs.js";
import { readTemplate } from "./templates/read-template.js";

type Reader = (text: string, visitor: Visitor) => void;

function template(name: keyof typeof CONSTRUCTS): Reader {
  return (text, visitor) => readTemplate(text, CONSTRUCTS[name], visitor);
}

function indented(dialect: Dialect): Reader {
  return (text, visitor) => readIndented(text, dialect, visitor);
}

function code(language: Language): Reader {
  return (text, visitor) => readCode({ text, offset: 0, language }, "alone", visitor);
}

export const SYNTAXES = {
  html: template("html"),
  erb: template("erb"),
  jinja: template("jinja"),
  django: template("jinja"),
  twig: template("jinja"),
  blade: template("blade"),
  php: template("php"),
  handlebars: template("handlebars"),
  haml: indented(haml),
  slim: indented(slim),
  pug: indented(pug),
  ruby: code(ruby),
  python: code(python),
} satisfies Record<string, Reader>;

export type SyntaxName = keyof typeof SYNTAXES;

const BY_FILE_NAME: [RegExp, SyntaxName][] = [
  [/\.blade\.php$/i, "blade"],
  [/\.(php|phtml)$/i, "php"],
  [/\.(erb|rhtml)$/i, "erb"],
  [/\.(twig|j2|jinja2?|njk)$/i, "jinja"],
  [/\.(hbs|handlebars|mustache)$/i, "handlebars"],
  [/\.haml$/i, "haml"],
  [/\.slim$/i, "slim"],
  [/\.(pug|jade)$/i, "pug"],
  [/\.(rb|arb|builder)$/i, "ruby"],
  [/\.py$/i, "python"],
  [/\.x?html?$/i, "html"],
];

/** `undefined` if the name does not tell. */
export function syntaxOf(file: string): SyntaxName | undefined {
  return BY_FILE_NAME.find(([pattern]) => pattern.test(file))?.[1];
}
