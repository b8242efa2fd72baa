import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import type { Database } from "node-sqlite3-wasm";
import { connect, transact } from "./connection.js";
import { migrate, supportedVersion } from "./migrations.js";
import { seed } from "./seed.js";

export interface Store {
  transact<Result>(work: (db: Database) => Result): Result;
}

/** Opens the catalogue, and migrates it. Only a new file is seeded: one that was emptied stays empty. */
export function openStore(file: string): Store {
  try {
    mkdirSync(dirname(file), { recursive: true });
    // Checked first, because even an empty transaction would change the journal mode of someone else's file.
    connect(file, supportedVersion);
    transact(file, (db) => {
      if (migrate(db) === 0) seed(db);
    });
  } catch (cause) {
    const reason = (cause as Error).message;
    throw new Error(`${file} cannot be used: ${reason}. To use another file, set ADMIN_DATABASE.`, { cause });
  }
  return { transact: (work) => transact(file, work) };
}
