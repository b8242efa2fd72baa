// Measures what a site ships: minified and gzipped. A kB is 1,000 bytes.
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { root } from "./root.mjs";

/** In bytes. The browser tests hold what a page really fetches to the same. */
export const BUDGETS = { noBehaviour: 13_500, frameLink: 60_000 };

export function gzippedSize(contents) {
  return gzipSync(contents, { level: 9 }).length;
}

async function bundledSize(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    write: false,
  });
  return gzippedSize(outputFiles[0].contents);
}

/** Prints each size, and throws if one is over its budget. Takes what `buildAuto` gave. */
export async function checkSizes({ files, filesFor }) {
  const fetchedSize = (...names) =>
    ["fnbus.auto.js", ...filesFor(...names)].reduce((sum, path) => sum + gzippedSize(files.get(path)), 0);
  const figures = [
    ["fnbus.auto.js", fetchedSize(), BUDGETS.noBehaviour],
    ["fnbus.auto.js with ajaxLoader and overlay", fetchedSize("ajax-loader", "overlay"), BUDGETS.frameLink],
    [
      "Behaviour, bus, define and start, bundled",
      await bundledSize('export { Behaviour, bus, define, start } from "./dist/index.js";'),
    ],
  ];
  // On standard error, since `npm pack --silent` must print the tarball's name alone.
  for (const [name, size] of figures) console.error(`${name}: ${(size / 1000).toFixed(2)} kB`);
  for (const [name, size, budget] of figures) {
    if (budget && size > budget)
      throw new Error(`${name} is ${size} bytes, over its budget of ${budget} in scripts/sizes.mjs.`);
  }
}
