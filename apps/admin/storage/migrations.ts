import type { Database } from "node-sqlite3-wasm";

/** "fnbs", in the header of the file: tells a catalogue from another program's database. */
const APPLICATION_ID = 0x666e6273;

/** Step n takes a file from version n to n + 1. Files are out there: add steps at the end, and never edit one. */
export const MIGRATIONS: readonly string[] = [
  `CREATE TABLE categories (
     id INTEGER PRIMARY KEY AUTOINCREMENT,
     name TEXT NOT NULL UNIQUE
   ) STRICT;
   CREATE TABLE pictures (
     id TEXT PRIMARY KEY,
     type TEXT NOT NULL,
     bytes BLOB NOT NULL,
     used_at INTEGER NOT NULL
   ) STRICT;
   CREATE TABLE products (
     id INTEGER PRIMARY KEY AUTOINCREMENT,
     revision INTEGER NOT NULL DEFAULT 1,
     name TEXT NOT NULL,
     sku TEXT NOT NULL UNIQUE,
     category_id INTEGER NOT NULL REFERENCES categories,
     price_cents INTEGER NOT NULL CHECK (price_cents >= 0),
     stock INTEGER NOT NULL CHECK (stock >= 0),
     description TEXT NOT NULL,
     picture_id TEXT REFERENCES pictures,
     updated_at INTEGER NOT NULL
   ) STRICT;`,
];

/** The version of the file's format: 0 if it is new. Throws if this release must not touch the file. */
export function supportedVersion(db: Database, migrations = MIGRATIONS): number {
  const version = Number(db.get("PRAGMA user_version")?.user_version);
  const isOurs = db.get("PRAGMA application_id")?.application_id === APPLICATION_ID;
  const isBlank = version === 0 && !db.get("SELECT 1 FROM sqlite_schema");
  if (!isOurs && !isBlank) throw new Error("it is the database of another program");
  if (version > migrations.length) {
    throw new Error(
      `a newer release wrote it (format ${version}; this one reads up to ${migrations.length}), so update fnbus`,
    );
  }
  return version;
}

/** Brings the database up to date, inside the caller's transaction. Gives the version that it had. */
export function migrate(db: Database, migrations = MIGRATIONS): number {
  const version = supportedVersion(db, migrations);
  if (version === 0) db.exec(`PRAGMA application_id = ${APPLICATION_ID}`);
  for (const [step, sql] of migrations.entries()) {
    if (step >= version) db.exec(`${sql}; PRAGMA user_version = ${step + 1}`);
  }
  return version;
}
