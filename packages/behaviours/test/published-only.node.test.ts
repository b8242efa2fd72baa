import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { behaviourFolders, root } from "../../../scripts/bundles.mjs";

// These share parts that are not published. Every other behaviour is written as a site would write it.
const WITH_PRIVATE_IMPORTS = [
  "ajax-loader",
  "autosave",
  "confirm",
  "filter",
  "footnote",
  "highlight",
  "iframe",
  "overlay",
  "preload",
  "sorter",
  "tabs",
  "time-ago",
  "toast",
  "toggle",
  "tooltip",
];

const { dependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const folders = behaviourFolders().filter((folder) => !WITH_PRIVATE_IMPORTS.includes(folder));

describe.each(folders)("%s", (folder) => {
  const path = join(root, "packages/behaviours", folder);
  const code = readdirSync(path, { recursive: true })
    .filter((file) => file.endsWith(".ts") && !/^test\b|^index\.ts$/.test(file))
    .map((file) => readFileSync(join(path, file), "utf8"))
    .join("");

  test("imports only published exports, libraries and its own files", () => {
    const imported = [...code.matchAll(/(?:\bfrom |^import |\bimport\()"([^"]+)"/gm)].map(([, name]) => name);
    const isAllowed = (name) => /^(fnbus|fnbus\/interfaces|\.\/[\w-]+\.js)$/.test(name) || name in dependencies;
    expect(imported).toContain("fnbus");
    expect(imported.filter((name) => !isAllowed(name))).toEqual([]);
  });

  test("takes no $.fn name", async () => {
    const exported = await import(`../${folder}/index.ts`);
    const Class = exported[folder.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase())];
    expect(Class.prototype.isJQueryPlugin).toBe(false);
  });
});
