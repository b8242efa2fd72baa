import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/root.mjs";

export const AUTO_SCRIPT_TAG = '<script type="module" src="/fnbus/fnbus.auto.js"></script>';

/** The scripts and the stylesheet of the last build, by their URLs on a site that followed the README. */
export function builtFiles(): Map<string, string> {
  const dist = join(root, "dist");
  const paths = readdirSync(dist, { recursive: true, encoding: "utf8" }).filter((path) => /\.(js|css)$/.test(path));
  return new Map(paths.map((path) => [`/fnbus/${path.replaceAll("\\", "/")}`, readFileSync(join(dist, path), "utf8")]));
}
