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
import { FRAMEWORKS } from "./frameworks.mjs";
import { sampleData } from "./sample.mjs";

const START_TIMEOUT = 180_000;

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
export async function freePort(wanted) {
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
 * Runs a server's process. `ready` resolves once `isUp` does to true, and rejects with its output if it never does.
 * @param {import("./frameworks.mjs").Command} command
 * @param {{ cwd: string, env: NodeJS.ProcessEnv }} options
 * @param {{ title: string, isUp: () => boolean | Promise<boolean>, log?: NodeJS.WritableStream }} watch
 */
function runServer([command, ...args], options, { title, isUp, log }) {
  const server = spawn(command, args, { ...options, stdio: ["ignore", "pipe", "pipe"] });
  let lastOutput = "";
  for (const stream of [server.stdout, server.stderr]) {
    stream.on("data", (chunk) => (lastOutput = (lastOutput + chunk).slice(-4000)));
    if (log) stream.pipe(log, { end: false });
  }
  server.on("error", (error) => (lastOutput += error.message));
  const closed = new Promise((resolve) => server.once("close", resolve));

  async function ready() {
    const deadline = Date.now() + START_TIMEOUT;
    while (!(await isUp())) {
      if (server.exitCode !== null || Date.now() > deadline) {
        throw new Error(`${title} did not start. Its last output:\n${lastOutput}`);
      }
      await sleep(100);
    }
  }
  function stop() {
    server.kill();
    return closed;
  }
  return { ready, stop, closed };
}

/** @typedef {{ port?: number, records?: number, log?: NodeJS.WritableStream }} StartOptions */

/**
 * Starts a program on loopback with fresh sample data, and resolves when it answers. Its data goes when it stops.
 * @param {import("./frameworks.mjs").Program} program
 * @param {StartOptions} options
 */
export async function startProgram(program, { port = 0, records = 8, log } = {}) {
  if (!existsSync(join(root, "dist/fnbus.css"))) throw new Error("fnbus is not built. Run `npm run build`.");
  const { title, folder, database } = program;
  const data = makeDataFolder(records);
  const env = { ...process.env, ...program.env(randomBytes(32).toString("base64"), data), SITE_DATA: data };
  const options = { cwd: folder, env };
  const run = (/** @type {import("./frameworks.mjs").Command} */ [command, ...args]) =>
    promisify(execFile)(command, args, options);

  /** @type {ReturnType<typeof runServer>[]} */
  const servers = [];
  async function stop() {
    await Promise.all(servers.map((server) => server.stop()));
    rmSync(data, { recursive: true, force: true });
  }

  try {
    if (database) {
      await run(database.create(data));
      const isUp = () => existsSync(database.socket(data));
      const server = runServer(database.serve(data), options, { title: `${title}'s database`, isUp });
      servers.push(server);
      await server.ready();
    }
    for (const command of program.prepare) await run(command);

    port = await freePort(port);
    const origin = `http://127.0.0.1:${port}`;
    const server = runServer(program.serve(port, data), options, { title, isUp: () => answers(origin), log });
    servers.push(server);
    await server.ready();
    server.closed.then(stop);
    return { origin, data, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

/**
 * Starts one of the example sites.
 * @param {import("./frameworks.mjs").Name} name
 * @param {StartOptions} [options]
 */
export const startSite = (name, options) => startProgram(FRAMEWORKS[name], options);
