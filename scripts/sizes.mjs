// Measures what a site ships: minified and gzipped. A kB is 1,000 bytes.
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { root } from "./root.mjs";

async function bundledSize(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

/** Prints each size. */
export async function checkSizes() {
  const size = await bundledSize('export { Behaviour, bus, define, start } from "./dist/index.js";');
  // On standard error, since `npm pack --silent` must print the tarball's name alone.
  console.error(`Behaviour, bus, define and start, bundled: ${(size / 1000).toFixed(1)} kB`);
}
