import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { build } from "esbuild";
import { buildAuto } from "../../scripts/auto.mjs";
import { root, scriptTagBundle, scriptTagEntries, stylesheetBundle } from "../../scripts/bundles.mjs";

export const JQUERY_BUILDS = {
  "1.12": "/node_modules/jquery-1/dist/jquery.js",
  "2.2": "/node_modules/jquery-2/dist/jquery.js",
  "3.7": "/node_modules/jquery/dist/jquery.js",
  "3.7 slim": "/node_modules/jquery/dist/jquery.slim.js",
  "4": "/node_modules/jquery-4/dist/jquery.js",
  "4 slim": "/node_modules/jquery-4/dist/jquery.slim.js",
};

const built = new Map<string, Promise<string>>();

let auto: ReturnType<typeof buildAuto> | undefined;

/** fnbus.auto.js and the files that it fetches. */
export function autoBuild() {
  auto ??= buildAuto();
  return auto;
}

async function textOf(options) {
  return (await build({ ...options, write: false })).outputFiles[0].text;
}

/** Bundles TypeScript that imports from "fnbus" and its entry points into a classic script. */
export function bundle(contents: string, options = {}) {
  return textOf({ ...scriptTagBundle, stdin: { contents, loader: "ts", resolveDir: root }, ...options });
}

/** A file of an installed package, or one of ours, built from the source so that a test never sees a stale dist. */
export function asset(path: string): Promise<string | Buffer> | undefined {
  if (path.startsWith("/node_modules/")) return readFile(join(root, path));
  if (/^\/(fnbus\.auto\.js$|auto\/.+\.js$)/.test(path))
    return autoBuild().then(({ files }) => files.get(path.slice(1)));
  const entry = scriptTagEntries[path.slice(1, -".js".length)];
  if (!entry && path !== "/fnbus.css") return undefined;
  if (!built.has(path)) {
    built.set(path, textOf(entry ? { ...scriptTagBundle, entryPoints: [entry], minify: true } : stylesheetBundle()));
  }
  return built.get(path);
}
