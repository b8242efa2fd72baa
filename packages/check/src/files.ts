import { readFileSync, statSync } from "node:fs";
import { relative, resolve, sep } from "node:path";
import { convertPathToPattern, globSync } from "tinyglobby";
import { messageOf } from "../../core/src/internal.js";
import { decode } from "./decode.js";
import { Refusal } from "./refusal.js";

export const MAX_FILE_MEGABYTES = 5;

// `templates/**` also matches what lies beside the templates.
const TEMPLATE_SUFFIX = String.raw`(\.(erb|twig|j2|jinja2?|hbs))?$`;
const NO_MARKUP = new RegExp(
  String.raw`\.(json|map|s?css|sass|less|pyc|jbuilder|txt|csv|ya?ml|png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|eot|pdf|zip|gz|mp[34]|mov|webm|sqlite3?|db)${TEMPLATE_SUFFIX}`,
  "i",
);
const MAY_HOLD_MARKUP = new RegExp(String.raw`\.([cm]?[jt]sx?|py|rb|md)${TEMPLATE_SUFFIX}`, "i");
const READABLE_CODE = /\.(rb|py)$/i;

/**
 * The files that the patterns name, each once, relative to the working folder and in order. `passedOver` are the scripts
 * and the Markdown that a folder or a glob holds besides.
 */
export function findFiles(
  patterns: readonly string[],
  exclude: readonly string[],
): { files: string[]; passedOver: string[] } {
  const isNegated = (pattern: string) => pattern.startsWith("!");
  const ignore = [...exclude, ...patterns.filter(isNegated).map((pattern) => pattern.slice(1))].map(withSlashes);
  const wanted = patterns.filter((pattern) => !isNegated(pattern));
  if (wanted.length === 0 && patterns.length > 0) throw new Refusal(`"${patterns[0]}" only leaves files out.`);

  const files = new Set<string>();
  const others = new Set<string>();
  for (const pattern of wanted) {
    const isFile = kindOf(pattern) === "file";
    const takesAll = isFile || READABLE_CODE.test(pattern);
    const matched = match(pattern, ignore).map((file) => relative(".", file).replaceAll(sep, "/"));
    const taken = matched.filter((file) => takesAll || !(NO_MARKUP.test(file) || MAY_HOLD_MARKUP.test(file)));
    // The shell may have expanded a glob into names that --exclude then takes away.
    if (taken.length === 0 && !isFile) throw new Refusal(`no template matches "${pattern}" in ${process.cwd()}.`);
    for (const file of taken) files.add(file);
    for (const file of matched) if (MAY_HOLD_MARKUP.test(file)) others.add(file);
  }
  return { files: [...files].sort(), passedOver: [...others].filter((file) => !files.has(file)).sort() };
}

function match(pattern: string, ignore: string[]): string[] {
  const kind = kindOf(pattern);
  if (kind === "file" && ignore.length === 0) return [pattern];
  // A name that exists is meant as it stands, even with brackets in it.
  const glob = kind ? convertPathToPattern(resolve(pattern)) : withSlashes(pattern);
  const packages = kind === "file" || pattern.includes("node_modules") ? [] : ["**/node_modules/**"];
  return pattern ? globSync(glob, { ignore: [...ignore, ...packages] }) : [];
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
export function readText(file: string): string | undefined {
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
