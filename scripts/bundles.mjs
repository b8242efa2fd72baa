// What esbuild is told, shared by the build, the tests and the benchmark.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** The folder of each behaviour, which is also its import path. */
export function behaviourFolders() {
  return readdirSync(join(root, "packages/behaviours"))
    .filter((folder) => existsSync(join(root, "packages/behaviours", folder, "index.ts")))
    .sort();
}

export const browserBundle = { absWorkingDir: root, bundle: true, target: "es2022", logLevel: "warning" };

/** The script-tag files: `entries/global.ts` becomes `fnbus.global.js`, `core-global.ts` `fnbus.core.global.js`. */
export function scriptTagEntries() {
  return Object.fromEntries(
    readdirSync(join(root, "entries"))
      .filter((file) => file.endsWith("global.ts"))
      .map((file) => [`fnbus.${file.slice(0, -".ts".length).replaceAll("-", ".")}`, `./entries/${file}`]),
  );
}

export const scriptTagBundle = { ...browserBundle, format: "iife" };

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
