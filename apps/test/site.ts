import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { serve } from "@hono/node-server";
import { onTestFinished } from "vitest";
import { openStore } from "../admin/storage/store.js";
import { createSite } from "../site.js";

/** The path of a database that does not exist yet, in a folder that goes when the test ends. */
export function newDatabasePath() {
  const folder = mkdtempSync(join(tmpdir(), "fnbus-apps-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return join(folder, "catalogue.sqlite");
}

/** Both apps on loopback, until the test ends. */
export async function startSite(file = newDatabasePath()) {
  const store = openStore(file);
  let site = createSite(store);
  const server = serve({ fetch: (...args) => site.fetch(...args), hostname: "127.0.0.1", port: 0 });
  await once(server, "listening");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    dropConnections: () => server.closeAllConnections(),
    /** Forgets all that is not in the database, as a new process would. */
    restart() {
      site = createSite(store);
      server.closeAllConnections();
    },
    /** Runs SQL behind the app's back. */
    sql: (text: string, values?) => store.transact((db) => db.all(text, values)),
  };
}
