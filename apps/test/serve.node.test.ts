import { spawn } from "node:child_process";
import { once } from "node:events";
import { dirname } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { clientOf, namesIn, VALID } from "../admin/test/client.js";
import { newDatabasePath, startSite } from "./site.js";

function run(env) {
  const script = fileURLToPath(new URL("../serve.ts", import.meta.url));
  const child = spawn(process.execPath, ["--import", "tsx", script], { env: { ...process.env, ...env } });
  onTestFinished(() => void child.kill());
  return child;
}

async function start(database) {
  const child = run({ PORT: "0", ADMIN_DATABASE: database });
  const [printed] = await once(child.stdout, "data");
  return { child, origin: /http:\/\/127\.0\.0\.1:\d+/.exec(printed)[0] };
}

async function refusal(env) {
  const child = run({ ADMIN_DATABASE: newDatabasePath(), ...env });
  const [message, [code]] = await Promise.all([text(child.stderr), once(child, "exit")]);
  expect(code).toBe(1);
  return message;
}

test("it serves both apps at the URL that it prints, and a write outlives a kill", async () => {
  const database = newDatabasePath();
  const first = await start(database);
  expect(await (await fetch(`${first.origin}/gallery`)).text()).toContain("<title>Gallery");
  await (await clientOf(first.origin)).post("/products", VALID);
  first.child.kill("SIGKILL");
  await once(first.child, "exit");

  const second = await start(database);
  expect(namesIn(await (await fetch(second.origin)).text())[0]).toBe(VALID.name);
});

test("a busy port is named, with the way out", async () => {
  const { port } = new URL((await startSite()).origin);
  expect(await refusal({ PORT: port })).toBe(
    `Cannot start: port ${port} is in use. Set PORT to another, or to 0 for any free port.\n`,
  );
});

test.each(["http", "65536"])("PORT=%s is refused", async (PORT) => {
  expect(await refusal({ PORT })).toContain(`PORT is "${PORT}". Give a whole number`);
});

test("a database that cannot be opened is named, with no stack trace", async () => {
  const folder = dirname(newDatabasePath());
  expect(await refusal({ PORT: "0", ADMIN_DATABASE: folder })).toMatch(/^Cannot start: .* set ADMIN_DATABASE\.\n$/);
});
