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

/** Debian's packages ask this file before they start a service. */
const POLICY = "/usr/sbin/policy-rc.d";

/** Runs its arguments while no service may start. A policy that the machine has already is left to decide. */
const WITHOUT_SERVICES = `
if [ ! -e ${POLICY} ]; then
  trap 'rm -f ${POLICY}' EXIT
  trap 'exit 1' HUP INT TERM
  printf '#!/bin/sh\\nexit 101\\n' > ${POLICY} && chmod +x ${POLICY}
fi
"$@"`;

const APT = ["env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", "-o", "DPkg::Lock::Timeout=600"];

/**
 * Installs Debian packages without those that they recommend, and starts none of their services. Gives `false` if
 * there is no apt, or if it failed.
 */
export function aptInstall(packages) {
  if (!onPath("apt-get")) return false;
  console.log(`Installing ${packages.join(", ")} with apt...`);
  const prefix = process.getuid?.() === 0 ? [] : ["sudo", ...(process.stdin.isTTY ? [] : ["-n"])];
  const asRoot = (...words) => {
    const [command, ...args] = [...prefix, ...words];
    return spawnSync(command, args, { stdio: "inherit" }).status === 0;
  };
  // One unreachable source fails the update, and the packages may still be had from the others.
  asRoot(...APT, "update");
  return asRoot("sh", "-c", WITHOUT_SERVICES, "sh", ...APT, "install", "-y", "--no-install-recommends", ...packages);
}
