// @ts-check
import { execFile, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { root } from "../../scripts/root.mjs";
import { FRAMEWORKS, folderOf } from "./frameworks.mjs";
import { sampleData } from "./sample.mjs";

const START_TIMEOUT = 60_000;

/**
 * A temporary folder for all that a site writes, with its sample data and its static files.
 * @param {number} records
 */
function makeDataFolder(records) {
  const data = mkdtempSync(join(tmpdir(), "fnbus-site-"));
  for (const folder of ["public", "sessions", "views"]) mkdirSync(join(data, folder));
  symlinkSync(join(root, "dist"), join(data, "public/fnbus"), "junction");
  copyFileSync(join(root, "apps/sites/site.css"), join(data, "public/site.css"));
  copyFileSync(
    join(root, "node_modules/@rails/ujs/lib/assets/compiled/rails-ujs.js"),
    join(data, "public/rails-ujs.js"),
  );
  writeFileSync(join(data, "sample.json"), JSON.stringify(sampleData(records)));
  writeFileSync(join(data, "site.sqlite3"), "");
  return data;
}

/**
 * The port if it is free, or any free one for 0.
 * @param {number} wanted
 */
async function freePort(wanted) {
  const probe = createServer();
  try {
    await once(probe.listen(wanted, "127.0.0.1"), "listening");
  } catch (cause) {
    throw new Error(`Port ${wanted} is in use or not allowed. Set PORT to another.`, { cause });
  }
  const { port } = /** @type {import("node:net").AddressInfo} */ (probe.address());
  await once(probe.close(), "close");
  return port;
}

/** @param {string} origin */
const answers = (origin) => fetch(origin, { method: "HEAD", redirect: "manual" }).then(Boolean, () => false);

/**
 * Starts a site on loopback with fresh sample data, and resolves when it answers. Its data goes when it stops.
 * @param {import("./frameworks.mjs").Name} name
 * @param {{ port?: number, records?: number, log?: NodeJS.WritableStream }} options
 */
export async function startSite(name, { port = 0, records = 8, log } = {}) {
  if (!existsSync(join(root, "dist/fnbus.css"))) throw new Error("fnbus is not built. Run `npm run build`.");
  const framework = FRAMEWORKS[name];
  const data = makeDataFolder(records);
  const removeData = () => rmSync(data, { recursive: true, force: true });
  const env = { ...process.env, ...framework.env(randomBytes(32).toString("base64"), data), SITE_DATA: data };
  const options = { cwd: folderOf(name), env };

  try {
    for (const [command, ...args] of framework.prepare) await promisify(execFile)(command, args, options);
    port = await freePort(port);
  } catch (error) {
    removeData();
    throw error;
  }

  const [command, ...args] = framework.serve(port, data);
  const server = spawn(command, args, options);
  let lastOutput = "";
  for (const stream of [server.stdout, server.stderr]) {
    stream.on("data", (chunk) => (lastOutput = (lastOutput + chunk).slice(-4000)));
    if (log) stream.pipe(log, { end: false });
  }
  server.on("error", (error) => (lastOutput += error.message));
  const closed = new Promise((resolve) => server.once("close", resolve)).then(removeData);
  const stop = () => {
    server.kill();
    return closed;
  };

  const origin = `http://127.0.0.1:${port}`;
  const deadline = Date.now() + START_TIMEOUT;
  while (!(await answers(origin))) {
    if (server.exitCode !== null || Date.now() > deadline) {
      await stop();
      throw new Error(`${framework.title} did not start. Its last output:\n${lastOutput}`);
    }
    await sleep(100);
  }
  return { origin, stop };
}
