import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { root } from "../../../scripts/root.mjs";
import { examplesIn } from "../../../test/support/docs.js";

/** Runs tsc with no global types but those that the files ask for. */
function compile(files: string[], sources: string[], ...flags: string[]) {
  const folder = mkdtempSync(join(tmpdir(), "fnbus-types-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const written = sources.map((source, index) => {
    const file = join(folder, `example-${index}.mts`);
    writeFileSync(file, source);
    return file;
  });
  const config = {
    extends: join(root, "tsconfig.json"),
    compilerOptions: { types: [], typeRoots: [join(root, "node_modules/@types")], skipLibCheck: false },
    include: [],
    files: [...files.map((file) => join(root, file)), ...written],
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
  const tsc = join(root, "node_modules/typescript/bin/tsc");
  return spawnSync(process.execPath, [tsc, "-p", folder, ...flags], { encoding: "utf8" });
}

test("right calls compile and wrong ones do not, the docs' example included", { timeout: 180_000 }, () => {
  const documented = examplesIn("docs/jquery.md").filter(({ language }) => language === "ts");
  expect(documented).not.toHaveLength(0);
  const { stdout, status } = compile(
    ["packages/jquery/test/types/plugins.ts"],
    documented.map(({ code }) => code),
  );
  expect({ stdout, status }).toEqual({ stdout: "", status: 0 });
});

test("the core needs no types of jQuery's", () => {
  const { stdout, status } = compile(["packages/core/src/index.ts"], [], "--listFiles");
  expect(stdout).toContain("core/src/binding/bridge.ts");
  expect(stdout).not.toContain("@types/jquery");
  expect(status).toBe(0);
});
