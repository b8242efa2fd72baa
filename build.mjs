import { execFileSync } from "node:child_process";
import { existsSync, rmSync } from "node:fs";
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

const modules = {
  index: "packages/core/src/index.ts",
  behaviours: "packages/behaviours/index.ts",
  ...Object.fromEntries(
    ["jquery", "interfaces", "testing", "inspector"]
      .map((name) => [name, `packages/${name}/src/index.ts`])
      .concat([["cli", "packages/check/src/cli.ts"]])
      .filter(([, file]) => existsSync(join(root, file))),
  ),
  ...Object.fromEntries(
    behaviourFolders().map((folder) => [`behaviours/${folder}`, `packages/behaviours/${folder}/index.ts`]),
  ),
};

rmSync(join(root, "dist"), { recursive: true, force: true });

await Promise.all([
  // One build with shared chunks, so that every entry point has the same bus.
  build({
    ...browserBundle,
    entryPoints: modules,
    outdir: "dist",
    format: "esm",
    splitting: true,
    chunkNames: "chunks/[name]-[hash]",
    packages: "external",
    external: ["node:*"],
    sourcemap: true,
  }),
  build({ ...scriptTagBundle, entryPoints: scriptTagEntries(), outdir: "dist", minify: true, sourcemap: true }),
  build({ ...stylesheetBundle(), outfile: "dist/fnbus.css" }),
]);

execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.types.json"], {
  cwd: root,
  stdio: "inherit",
});
