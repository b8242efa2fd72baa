import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished, vi } from "vitest";
import { aptInstall, onPath } from "../../../scripts/apt.mjs";
import { exampleIn } from "../../../test/support/docs.js";
import { serve } from "../../../test/support/server.js";

const MODULE = process.env.NCHAN_MODULE ?? "/usr/lib/nginx/modules/ngx_nchan_module.so";
const findNginx = () => onPath("nginx") ?? ["/usr/sbin/nginx"].find(existsSync);

export function ensureNchan() {
  const isInstalled = () => findNginx() && existsSync(MODULE);
  if (!isInstalled()) aptInstall(["nginx", "libnginx-mod-nchan"]);
  if (!isInstalled()) throw new Error("Install nginx and Nchan, and set NCHAN_MODULE to the module's file.");
}

async function freeHosts(count: number) {
  const probes = await Promise.all(Array.from({ length: count }, () => serve()));
  await Promise.all(probes.map((probe) => probe.close()));
  return probes.map(({ origin }) => new URL(origin).host);
}

/** Runs the configuration of docs/nchan.md in front of an app, on free loopback ports, until the test ends. */
export async function startNginx(appOrigin: string, { pingInterval = 25 } = {}) {
  const [front, publisher] = await freeHosts(2);
  const withPorts = (code: string) => code.replaceAll("127.0.0.1:8081", publisher);
  const servers = withPorts(exampleIn("docs/nchan.md", "nginx"))
    .replace("listen 80;", `listen ${front};`)
    .replace("ping_interval 25;", `ping_interval ${pingInterval};`)
    .replaceAll("http://127.0.0.1:3000", appOrigin);
  const listening = servers.match(/(?<=listen )\S+(?=;)/g);
  if (String(listening) !== String([front, publisher])) throw new Error(`nginx would listen on ${listening}.`);

  const folder = mkdtempSync(join(tmpdir(), "fnbus-nginx-"));
  // Under root, the workers run as another user.
  chmodSync(folder, 0o755);
  const folders = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((name) => `${name}_temp_path ${name};`);
  writeFileSync(
    join(folder, "nginx.conf"),
    `load_module ${MODULE}; daemon off; pid nginx.pid; error_log stderr; worker_processes 2; events {}
    http { access_log off; ${folders.join(" ")}\n${servers} }`,
  );
  const args = ["-p", folder, "-c", "nginx.conf", "-e", "stderr"];
  const nginx = spawn(findNginx(), args, { stdio: ["ignore", "ignore", "inherit"] });
  const closed = once(nginx, "close");
  onTestFinished(async () => {
    nginx.kill();
    await closed;
    rmSync(folder, { recursive: true, force: true });
  });
  await vi.waitFor(() => fetch(`http://${publisher}/publish/notes`), { timeout: 10_000 });

  return {
    origin: `http://${front}`,
    withPorts,
    /** As after a change of its configuration: the workers are replaced, and their connections end. */
    reload: () => nginx.kill("SIGHUP"),
    async publish(data: string, event?: string) {
      const headers = { connection: "close", ...(event && { "x-eventsource-event": event }) };
      const response = await fetch(`http://${publisher}/publish/notes`, { method: "POST", headers, body: data });
      if (!response.ok) throw new Error(`Nchan answered ${response.status}.`);
    },
  };
}
