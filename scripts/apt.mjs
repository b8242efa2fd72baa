import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The file of a command on PATH, or `undefined`. */
export function onPath(command) {
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, command))
    .find(existsSync);
}

/** Installs Debian packages without those that they recommend. Gives `false` if there is no apt, or if it failed. */
export function aptInstall(packages) {
  if (!onPath("apt-get")) return false;
  console.log(`Installing ${packages.join(", ")} with apt...`);
  const prefix = process.getuid?.() === 0 ? [] : ["sudo", ...(process.stdin.isTTY ? [] : ["-n"])];
  const apt = (...words) => {
    const [command, ...args] = [...prefix, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", ...words];
    return spawnSync(command, args, { stdio: "inherit" }).status === 0;
  };
  // One unreachable source fails the update, and the packages may still be had from the others.
  apt("update");
  return apt("install", "-y", "--no-install-recommends", ...packages);
}
