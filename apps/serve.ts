// What `npm start` runs: the admin app and the gallery, on one port of this machine.
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { createAdaptorServer } from "@hono/node-server";
import { openStore } from "./admin/storage/store.js";
import { createSite } from "./site.js";

const HOST = "127.0.0.1";
const DEFAULT_PORT = 3000;
const DEFAULT_DATABASE = fileURLToPath(new URL("admin/data/catalogue.sqlite", import.meta.url));

function fail(reason: string): never {
  console.error(`Cannot start: ${reason}`);
  process.exit(1);
}

function readPort(text = ""): number {
  if (text.trim() === "") return DEFAULT_PORT;
  if (/^\s*\d+\s*$/.test(text) && Number(text) <= 65535) return Number(text);
  return fail(`PORT is "${text}". Give a whole number up to 65535, or 0 for any free port.`);
}

function describeListenError({ code, message }: NodeJS.ErrnoException, port: number): string {
  if (code === "EADDRINUSE") return `port ${port} is in use.`;
  return code === "EACCES" ? `this user may not open port ${port}.` : `${message}.`;
}

const port = readPort(process.env.PORT);
const database = resolve(process.env.ADMIN_DATABASE || DEFAULT_DATABASE);

try {
  const server = createAdaptorServer({ fetch: createSite(openStore(database)).fetch });
  server.once("error", (error) => {
    fail(`${describeListenError(error, port)} Set PORT to another, or to 0 for any free port.`);
  });
  server.listen(port, HOST, () => {
    const origin = `http://${HOST}:${(server.address() as { port: number }).port}`;
    console.log(`Admin app: ${origin}/\nGallery:   ${origin}/gallery/\nDatabase:  ${database}`);
  });
} catch (error) {
  fail((error as Error).message);
}
