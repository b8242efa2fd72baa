// What the bundlers are told, shared by the build, the tests and the benchmark.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { sharedCore } from "../entries/shared-core.mjs";
import { root } from "./root.mjs";

export { root };

/** The folder of each behaviour, which is also its import path. */
export function behaviourFolders() {
  return readdirSync(join(root, "packages/behaviours"))
    .filter((folder) => existsSync(join(root, "packages/behaviours", folder, "index.ts")))
    .sort();
}

/** The script-tag files carry libraries inside them, so their licences have to travel along. */
export const BANNER = "/*! fnbus, MIT. See LICENSES.txt. */";

export const browserBundle = { absWorkingDir: root, bundle: true, target: "es2022", logLevel: "warning" };

export const rolldownInput = { cwd: root, tsconfig: join(root, "tsconfig.json"), transform: { target: "es2022" } };

/** The script-tag files, by their names in dist. */
export const scriptTagEntries = {
  "fnbus.global": "./entries/global.ts",
  "fnbus.core.global": "./entries/core-global.ts",
  "fnbus.inspector.global": "./entries/inspector-global.ts",
};

export const scriptTagBundle = { ...browserBundle, format: "iife", plugins: [sharedCore] };

/** The theme first, then the styles of every interface and behaviour. */
export function stylesheetBundle() {
  const theme = "packages/interfaces/src/theme.css";
  const sheets = ["packages/interfaces", "packages/behaviours"].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true })
      .filter((file) => file.endsWith(".css"))
      .map((file) => `${folder}/${file.replaceAll("\\", "/")}`)
      .sort(),
  );
  const contents = [...new Set([theme, ...sheets])].map((sheet) => `@import "./${sheet}";`).join("\n");
  return { ...browserBundle, stdin: { contents, loader: "css", resolveDir: root } };
}
