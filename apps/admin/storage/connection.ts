import { rmSync, statSync } from "node:fs";
import sqlite, { type Database } from "node-sqlite3-wasm";

/** A connection lasts for one transaction, so a lock this old belongs to a process that was killed. */
const STALE_LOCK_MS = 5000;
const LOCK_POLL_MS = 20;

/** Runs synchronous work on a connection of its own. To write, use `transact`. */
export function connect<Result>(file: string, work: (db: Database) => Result): Result {
  waitForLock(`${file}.lock`);
  const db = new sqlite.Database(file);
  try {
    // This build of SQLite can use a write-ahead log in exclusive mode only.
    db.exec(`PRAGMA busy_timeout = ${STALE_LOCK_MS}; PRAGMA locking_mode = EXCLUSIVE`);
    return work(db);
  } finally {
    db.close();
  }
}

/** Runs synchronous work in one transaction. If it throws, or the process dies, nothing is written. */
export function transact<Result>(file: string, work: (db: Database) => Result): Result {
  return connect(file, (db) => {
    // Not the default journal: this build takes its own lock for another writer's, and so never rolls one back.
    db.exec("PRAGMA journal_mode = WAL; BEGIN");
    const result = work(db);
    db.exec("COMMIT");
    return result;
  });
}

// node-sqlite3-wasm locks by making a directory, which nothing removes when the process dies.
function waitForLock(lock: string): void {
  for (let held = statSync(lock, { throwIfNoEntry: false }); held; held = statSync(lock, { throwIfNoEntry: false })) {
    if (Math.abs(Date.now() - held.mtimeMs) > STALE_LOCK_MS) rmSync(lock, { recursive: true, force: true });
    else Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, LOCK_POLL_MS);
  }
}
