import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const OWN = ["apps/admin/public/behaviours.js", "apps/gallery/public/copy.js"];

function check(...args) {
  const cwd = fileURLToPath(new URL("../..", import.meta.url));
  return spawnSync(process.execPath, ["dist/cli.js", "check", "apps/**/*.hbs", ...args], { cwd, encoding: "utf8" });
}

test("fnbus check finds nothing in the templates of either app", () => {
  const { status, stdout, stderr } = check("--foreign", "fn-select2", ...OWN.flatMap((file) => ["-d", file]));
  expect(status, stdout + stderr).toBe(0);
});

test("it does read them: without the kit, it knows none of their classes", () => {
  const { status, stdout } = check("--no-kit");
  expect(status).toBe(1);
  for (const file of ["row.hbs", "product-form.hbs", "remote-tabs.hbs", "shelf-form.hbs"])
    expect(stdout).toContain(file);
});
