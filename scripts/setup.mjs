// Makes a fresh clone ready: dependencies, the browsers named as arguments, and, unless --no-build, the build.
// It needs Node alone.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { ensureBrowser } from "./browsers.mjs";
import { root } from "./root.mjs";

function ensureDependencies() {
  const stamp = join(root, "node_modules/.fnbus-lockfile-hash");
  const hash = createHash("sha256")
    .update(readFileSync(join(root, "package-lock.json")))
    .digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === hash) return;
  execSync("npm ci --include=dev --ignore-scripts", { cwd: root, stdio: "inherit" });
  writeFileSync(stamp, hash);
}

try {
  const { values, positionals } = parseArgs({ options: { "no-build": { type: "boolean" } }, allowPositionals: true });
  ensureDependencies();
  for (const browser of positionals) ensureBrowser(browser);
  if (!values["no-build"]) await import("../build.mjs");
} catch (error) {
  console.error(`Set-up failed. ${error.message}`);
  process.exit(1);
}
