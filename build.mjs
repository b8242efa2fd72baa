import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { build } from "esbuild";
import { rolldown } from "rolldown";
import { asciiSource, escapeNonAscii } from "./scripts/ascii.mjs";
import { buildAuto, preloadTags } from "./scripts/auto.mjs";
import {
  BANNER,
  behaviourFolders,
  rolldownInput,
  root,
  scriptTagBundle,
  scriptTagEntries,
  stylesheetBundle,
} from "./scripts/bundles.mjs";
import { checkSizes } from "./scripts/sizes.mjs";

// What the script-tag files have inside them.
const BUNDLED = ["mitt", "idiomorph", "@floating-ui/dom", "eventsource-parser"];

const modules = {
  index: "packages/core/src/index.ts",
  behaviours: "packages/behaviours/index.ts",
  lazy: "packages/behaviours/lazy.ts",
  cli: "packages/check/src/cli.ts",
  ...Object.fromEntries(
    ["jquery", "interfaces", "testing", "inspector"].map((name) => [name, `packages/${name}/src/index.ts`]),
  ),
  ...Object.fromEntries(
    behaviourFolders().map((folder) => [`behaviours/${folder}`, `packages/behaviours/${folder}/index.ts`]),
  ),
};

// The checker takes all of an entry point as one object. Made in a shared chunk, that would keep a site's bundler from
// dropping anything of it.
const checkerUsesEntries = {
  name: "checker-uses-entries",
  resolveId(id, importer) {
    const file = { fnbus: "./index.js", "fnbus/behaviours": "./behaviours.js" }[id];
    return file && /packages[\\/]check[\\/]/.test(importer) ? { id: file, external: true } : null;
  },
};

// One build with shared chunks, so that every entry point has the same bus.
async function buildModules() {
  const bundle = await rolldown({
    ...rolldownInput,
    input: modules,
    external: (id, importer) => Boolean(importer) && !/^(\.|fnbus\b)/.test(id) && !isAbsolute(id),
    plugins: [checkerUsesEntries],
  });
  await bundle.write({
    dir: join(root, "dist"),
    chunkFileNames: "chunks/[name]-[hash].js",
    codeSplitting: { groups: [{ name: "core", test: /packages[\\/]core[\\/]/ }] },
    // Names and lines stay. This inlines helpers that have one caller, which esbuild would not do in a site's bundle.
    minify: {
      compress: { joinVars: false, sequences: false },
      mangle: false,
      codegen: { removeWhitespace: false, asciiOnly: true },
    },
    minifyInternalExports: false,
    comments: { annotation: true, jsdoc: false },
    sourcemap: true,
  });
  await bundle.close();
}

rmSync(join(root, "dist"), { recursive: true, force: true });

const [auto] = await Promise.all([
  buildAuto(),
  buildModules(),
  build({
    ...scriptTagBundle,
    plugins: [...scriptTagBundle.plugins, asciiSource],
    entryPoints: scriptTagEntries,
    outdir: "dist",
    minify: true,
    sourcemap: true,
    banner: { js: BANNER },
  }),
  build({ ...stylesheetBundle(), outfile: "dist/fnbus.css" }),
]);

mkdirSync(join(root, "dist/auto"));
for (const [path, text] of auto.files) writeFileSync(join(root, "dist", path), text);
writeFileSync(join(root, "dist/preload.html"), preloadTags(auto));

const licences = [".", ...BUNDLED.map((name) => `node_modules/${name}`)].map((folder) => {
  const read = (file) => readFileSync(join(root, folder, file), "utf8");
  return `${JSON.parse(read("package.json")).name}\n\n${read("LICENSE")}`;
});
writeFileSync(join(root, "dist/LICENSES.txt"), licences.join("\n\n").replace(/[“”]/g, '"'));

execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.types.json"], {
  cwd: root,
  stdio: "inherit",
});

for (const file of readdirSync(join(root, "dist"), { recursive: true }).filter((file) => /\.(map|ts)$/.test(file))) {
  const path = join(root, "dist", file);
  writeFileSync(path, escapeNonAscii(readFileSync(path, "utf8")));
}

await checkSizes(auto);
