import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { newDatabasePath } from "../../test/site.js";
import { transact } from "../storage/connection.js";
import { MIGRATIONS, migrate } from "../storage/migrations.js";
import { openStore } from "../storage/store.js";
import { namesIn, startAdmin, VALID } from "./client.js";

const beside = (name) => fileURLToPath(new URL(name, import.meta.url));
const query = (file, sql) => transact(file, (db) => db.all(sql));
const schemaOf = (file) => query(file, "SELECT sql FROM sqlite_schema ORDER BY name");

/** A copy of a file that the first release wrote. Never write the original anew. */
function versionOne() {
  const file = newDatabasePath();
  copyFileSync(beside("fixtures/version-1.sqlite"), file);
  return file;
}

test("a file of version 1 opens with all that it held, and can be written", async () => {
  const { get, post, count } = await startAdmin(versionOne());
  const { text } = await get("/");
  expect(namesIn(text)).toEqual(["Stoneware café cup", "Brass desk lamp", "Oak stool"]);
  expect((await get(/\/pictures\/\w+/.exec(text)[0])).bytes).toEqual(readFileSync(beside("fixtures/square.png")));
  expect((await get("/products/3/edit")).text).toMatch(/KIT-1003.*selected>Kitchen.*value="15.50".*>Two\nlines</s);
  await post("/products", VALID);
  expect(count()).toBe(4);
});

test("a migrated file has the schema of a new one", () => {
  const [old, fresh] = [versionOne(), newDatabasePath()];
  openStore(old);
  openStore(fresh);
  expect(schemaOf(old)).toEqual(schemaOf(fresh));
  expect(query(old, "PRAGMA user_version")).toEqual([{ user_version: MIGRATIONS.length }]);
});

test("later steps run once and in order, or not at all if one fails", () => {
  const file = versionOne();
  const later = [...MIGRATIONS, "ALTER TABLE products ADD weight INTEGER", "UPDATE products SET weight = id"];
  expect(() => transact(file, (db) => migrate(db, [...later, "NONSENSE"]))).toThrow("syntax error");
  expect(transact(file, (db) => migrate(db, later))).toBe(1);
  expect(transact(file, (db) => migrate(db, later))).toBe(later.length);
  expect(query(file, "SELECT sum(weight) AS weight FROM products")).toEqual([{ weight: 6 }]);
});

test("only the first start seeds", () => {
  const file = newDatabasePath();
  openStore(file);
  expect(query(file, "DELETE FROM products RETURNING id")).toHaveLength(60);
  openStore(file);
  expect(query(file, "SELECT id FROM products")).toEqual([]);
});

test.each([
  ["a newer release wrote it \\(format 99", (file) => transact(file, (db) => db.exec("PRAGMA user_version = 99"))],
  [
    "another program",
    (file) => transact(file, (db) => db.exec("COMMIT; PRAGMA application_id = 0; PRAGMA journal_mode = DELETE; BEGIN")),
  ],
  ["not a database", (file) => writeFileSync(file, "name,price\n".repeat(100))],
])("a file is refused and left as it was: %s", (reason, spoil) => {
  const file = versionOne();
  spoil(file);
  const before = readFileSync(file);
  expect(() => openStore(file)).toThrow(new RegExp(`catalogue.sqlite cannot be used: .*${reason}.*ADMIN_DATABASE`));
  expect(readFileSync(file).equals(before)).toBe(true);
});

test("a process that was killed while writing leaves neither a lock nor half a write", () => {
  const file = newDatabasePath();
  openStore(file);
  const before = query(file, "SELECT * FROM products");
  spawnSync(process.execPath, ["--import", "tsx", beside("killed-writer.ts"), file]);
  expect(existsSync(`${file}.lock`)).toBe(true);
  expect(statSync(`${file}-wal`).size).toBeGreaterThan(100_000);

  openStore(file);
  expect(query(file, "SELECT * FROM products")).toEqual(before);
  expect(query(file, "PRAGMA integrity_check")).toEqual([{ integrity_check: "ok" }]);
});
