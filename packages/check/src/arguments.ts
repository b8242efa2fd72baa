import { parseArgs } from "node:util";
import { messageOf } from "../../core/src/internal.js";
import { namesIn } from "../../rules/src/index.js";
import { MAX_FILE_MEGABYTES } from "./files.js";
import { Refusal } from "./refusal.js";
import { SYNTAXES, type SyntaxName } from "./syntaxes.js";

const SYNTAX_NAMES = Object.keys(SYNTAXES).join(", ");

export const HELP = `Usage: fnbus check [options] <file, folder or "glob">...

Finds mistakes in fnbus markup: unknown classes, options, methods and hooks, values that
cannot be read, and malformed wiring. Reads HTML, and ERB, Jinja, Django, Twig, Blade, PHP,
Handlebars, Haml, Slim and Pug templates, of up to ${MAX_FILE_MEGABYTES} MB each.

Options:
  -d, --definitions <module>  A module that calls define() for your own behaviours. It is run.
      --foreign <class,...>   fn- classes that are not to be flagged. "fn-old-*" matches many.
      --skip <name,...>       Shipped behaviours that the site skips, as with data-fn-skip.
      --exclude <glob>        Files to leave out.
      --syntax <name>         Default: by the file's name. One of:
                              ${SYNTAX_NAMES}.
      --no-kit                Do not count the shipped behaviours as defined.
      --json                  Print the findings as JSON.
      --custom-data <file>    Write VS Code custom data, for completion of options in HTML.
  -h, --help                  Show this.

--definitions, --foreign, --skip and --exclude may be given more than once.

Exit code: 0 if all is well, 1 for findings, 2 for a wrong call or a file that cannot be read.

Example:
  fnbus check "app/views/**" --definitions app/javascript/behaviours.js
`;

export interface Call {
  readonly patterns: string[];
  readonly definitions: string[];
  readonly foreignClasses: string[];
  readonly skip: string[];
  readonly exclude: string[];
  readonly syntax: SyntaxName | undefined;
  readonly withKit: boolean;
  readonly json: boolean;
  readonly customData: string | undefined;
}

export function readArguments(args: string[]): Call | "help" {
  const { values, positionals } = parse(args);
  const [command, ...patterns] = positionals;
  if (values.help || command === "help") return "help";
  if (command !== "check") {
    const fact = command ? `there is no command "${command}"` : "no command was given";
    throw wrongCall(`${fact}. Write: fnbus check "templates/**"`);
  }
  if (patterns.length === 0 && !values["custom-data"])
    throw wrongCall('name the files to check, as in "templates/**".');
  if (values.syntax !== undefined && !Object.hasOwn(SYNTAXES, values.syntax)) {
    throw wrongCall(`there is no syntax "${values.syntax}". Use one of: ${SYNTAX_NAMES}.`);
  }
  return {
    patterns,
    definitions: values.definitions ?? [],
    foreignClasses: values.foreign?.flatMap(namesIn) ?? [],
    skip: values.skip?.flatMap(namesIn) ?? [],
    exclude: values.exclude ?? [],
    syntax: values.syntax as SyntaxName | undefined,
    withKit: !values["no-kit"],
    json: !!values.json,
    customData: values["custom-data"],
  };
}

function parse(args: string[]) {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: {
        definitions: { type: "string", short: "d", multiple: true },
        foreign: { type: "string", multiple: true },
        skip: { type: "string", multiple: true },
        exclude: { type: "string", multiple: true },
        syntax: { type: "string" },
        "no-kit": { type: "boolean" },
        json: { type: "boolean" },
        "custom-data": { type: "string" },
        help: { type: "boolean", short: "h" },
      },
    });
  } catch (error) {
    throw wrongCall(`${messageOf(error).split(/\.\s/)[0]}.`);
  }
}

function wrongCall(message: string): Refusal {
  return new Refusal(`${message}\nSee fnbus check --help.`);
}
