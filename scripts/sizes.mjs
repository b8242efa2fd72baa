// Measures what a site ships: the built modules, bundled, minified and gzipped. A kB is 1,000 bytes.
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { root } from "./root.mjs";

const CORE = 'export * from "./dist/index.js";';
const behaviour = (folder) => `export * from "./dist/behaviours/${folder}.js";`;

// The goal is what we are after. The ceiling stands just above today's size, and fails the build when it is passed.
const BUNDLES = [
  { name: "core, with mitt", code: CORE, goal: 7500, ceiling: 11_900 },
  {
    name: "core, ajaxLoader and overlay",
    code: CORE + behaviour("ajax-loader") + behaviour("overlay"),
    goal: 13_300,
    ceiling: 28_200,
  },
];

async function sizeOf(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    // It is loaded on demand, for a morph.
    external: ["idiomorph"],
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

/** Prints each size. Throws if one is over its ceiling. */
export async function checkSizes() {
  const kB = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;
  for (const { name, code, goal, ceiling } of BUNDLES) {
    const size = await sizeOf(code);
    // On standard error, since `npm pack --silent` must print the tarball's name alone.
    console.error(`${name}: ${kB(size)} (goal ${kB(goal)}: ${size <= goal ? "met" : "not met"})`);
    if (size > ceiling)
      throw new Error(`${name} is ${size} bytes, over its ceiling of ${ceiling} in scripts/sizes.mjs.`);
  }
}
