import { readFileSync, statSync } from "node:fs";
import { relative, resolve, sep } from "node:path";
import { convertPathToPattern, globSync } from "tinyglobby";
import { messageOf } from "../../core/src/internal.js";
import { decode } from "./decode.js";
import { Refusal } from "./refusal.js";

export const MAX_FILE_MEGABYTES = 5;

// `templates/**` also matches what lies beside the templates. Scripts build markup in ways that cannot be followed.
const NOT_MARKUP =
  /\.([cm]?[jt]sx?|json|map|s?css|sass|less|py|pyc|rb|jbuilder|md|txt|csv|ya?ml|png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|eot|pdf|zip|gz|mp[34]|mov|webm|sqlite3?|db)(\.(erb|twig|j2|jinja2?|hbs))?$/i;

/** The files that the patterns name, each once, relative to the working folder and in order. */
export function findFiles(patterns: readonly string[], exclude: readonly string[]): string[] {
  const isNegated = (pattern: string) => pattern.startsWith("!");
  const ignore = [...exclude, ...patterns.filter(isNegated).map((pattern) => pattern.slice(1))].map(withSlashes);
  const wanted = patterns.filter((pattern) => !isNegated(pattern));
  if (wanted.length === 0 && patterns.length > 0) throw new Refusal(`"${patterns[0]}" only leaves files out.`);

  const files = wanted.flatMap((pattern) => {
    const matched = match(pattern, ignore);
    // The shell may have expanded a glob into names that --exclude then takes away.
    if (matched.length > 0 || kindOf(pattern) === "file") return matched;
    throw new Refusal(`no template matches "${pattern}" in ${process.cwd()}.`);
  });
  return [...new Set(files.map((file) => relative(".", file).replaceAll(sep, "/")))].sort();
}

function match(pattern: string, ignore: string[]): string[] {
  const kind = kindOf(pattern);
  if (kind === "file" && ignore.length === 0) return [pattern];
  // A name that exists is meant as it stands, even with brackets in it.
  const glob = kind ? convertPathToPattern(resolve(pattern)) : withSlashes(pattern);
  const packages = kind === "file" || pattern.includes("node_modules") ? [] : ["**/node_modules/**"];
  const found = pattern ? globSync(glob, { ignore: [...ignore, ...packages] }) : [];
  return kind === "file" ? found : found.filter((file) => !NOT_MARKUP.test(file));
}

function kindOf(path: string): "file" | "folder" | undefined {
  try {
    return statSync(path).isDirectory() ? "folder" : "file";
  } catch {
    return undefined;
  }
}

function withSlashes(pattern: string): string {
  return sep === "\\" ? pattern.replaceAll(sep, "/") : pattern;
}

/** A file's text, with `\n` for every line's end. Gives `undefined` for a file that is not text. */
export function readTemplate(file: string): string | undefined {
  try {
    const { size } = statSync(file);
    if (size > MAX_FILE_MEGABYTES * 1e6) {
      const megabytes = Math.ceil(size / 1e5) / 10;
      throw new Error(`it has ${megabytes} MB, and the limit is ${MAX_FILE_MEGABYTES} MB. Split it, or use --exclude.`);
    }
    return decode(readFileSync(file))?.replace(/\r\n?/g, "\n");
  } catch (error) {
    throw new Refusal(`${file} was not checked: ${messageOf(error)}`);
  }
}
