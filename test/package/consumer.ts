import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "../../scripts/root.mjs";

// npm hands its settings to scripts, and an npm that inherits them works on this project instead of its own.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_config_(local_)?prefix$/i.test(name)),
);

/** Gives what the command printed. Throws, with that, if it fails. */
export function run(cwd: string, command: string, ...args: string[]): string {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: "utf8" });
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} ended with ${status}:\n${stdout}\n${stderr}`);
  return stdout;
}

export const scratchFolder = () => mkdtempSync(join(tmpdir(), "fnbus-"));

/** Packs the dist that `npm test` has built. Gives the tarball's path. */
export function pack(scratch: string): string {
  // From a copy with no prepare script: a rebuild would pull dist from under the tests that run beside this one.
  const copy = join(scratch, "packed");
  for (const file of ["package.json", "README.md", "LICENSE", "dist", "docs"]) {
    cpSync(join(root, file), join(copy, file), { recursive: true });
  }
  run(copy, "npm", "pkg", "delete", "scripts.prepare");
  return join(copy, run(copy, "npm", "pack", "--silent").trim());
}

/** A git repository of the working tree, with no dist and no dependencies. Gives its URL. */
export function gitRepository(scratch: string): string {
  const repository = join(scratch, "repository");
  for (const file of run(root, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0")) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(repository, file));
  }
  run(repository, "git", "init", "-q");
  run(repository, "git", "add", ".");
  run(repository, "git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-qm", "Snapshot");
  return `git+file://${repository}`;
}

/** An empty project that has installed fnbus. Gives its folder. */
export function install(scratch: string, name: string, source: string): string {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }');
  run(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", source);
  return project;
}
