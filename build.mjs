import { execFileSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import {
  behaviourFolders,
  browserBundle,
  root,
  scriptTagBundle,
  scriptTagEntries,
  stylesheetBundle,
} from "./scripts/bundles.mjs";
import { checkSizes } from "./scripts/sizes.mjs";

// The script-tag files carry these inside them, so their licences have to travel along.
const BUNDLED = ["mitt", "idiomorph", "@floating-ui/dom"];
const banner = { js: `/*! fnbus, MIT. May include ${BUNDLED.join(", ")}: see LICENSES.txt. */` };

const modules = {
  index: "packages/core/src/index.ts",
  behaviours: "packages/behaviours/index.ts",
  cli: "packages/check/src/cli.ts",
  ...Object.fromEntries(
    ["jquery", "interfaces", "testing", "inspector"].map((name) => [name, `packages/${name}/src/index.ts`]),
  ),
  ...Object.fromEntries(
    behaviourFolders().map((folder) => [`behaviours/${folder}`, `packages/behaviours/${folder}/index.ts`]),
  ),
};

// One build with shared chunks, so that every entry point has the same bus.
async function buildModules() {
  const { metafile } = await build({
    ...browserBundle,
    entryPoints: modules,
    outdir: "dist",
    format: "esm",
    splitting: true,
    chunkNames: "chunks/[name]-[hash]",
    packages: "external",
    external: ["node:*"],
    sourcemap: true,
    metafile: true,
  });
  // No chunk has a side effect, and a site's bundler warns of each import that is there only for one.
  // The lines stay, empty, so that the source maps hold.
  for (const file of Object.keys(metafile.outputs).filter((file) => file.endsWith(".js"))) {
    const code = readFileSync(join(root, file), "utf8");
    writeFileSync(join(root, file), code.replace(/^import "\.[^"]*chunk-\w+\.js";$/gm, ""));
  }
}

rmSync(join(root, "dist"), { recursive: true, force: true });

await Promise.all([
  buildModules(),
  build({ ...scriptTagBundle, entryPoints: scriptTagEntries, outdir: "dist", minify: true, sourcemap: true, banner }),
  build({ ...stylesheetBundle(), outfile: "dist/fnbus.css" }),
]);

const licences = [".", ...BUNDLED.map((name) => `node_modules/${name}`)].map((folder) => {
  const read = (file) => readFileSync(join(root, folder, file), "utf8");
  return `${JSON.parse(read("package.json")).name}\n\n${read("LICENSE")}`;
});
writeFileSync(join(root, "dist/LICENSES.txt"), licences.join("\n\n"));

execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.types.json"], {
  cwd: root,
  stdio: "inherit",
});

await checkSizes();
