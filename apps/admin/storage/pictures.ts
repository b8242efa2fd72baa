import { createHash } from "node:crypto";
import type { Database } from "node-sqlite3-wasm";

export type Picture = { type: string; bytes: Uint8Array<ArrayBuffer> };

/** A picture that no product has is kept this long, because a form that is still open may refer to it. */
const GRACE_MS = 24 * 3_600_000;

/** Gives the picture's id, which is the hash of its bytes. */
export function storePicture(db: Database, { type, bytes }: Picture): string {
  const id = createHash("sha256").update(bytes).digest("hex");
  db.run("INSERT OR IGNORE INTO pictures (id, type, bytes, used_at) VALUES (?, ?, ?, 0)", [id, type, bytes]);
  keepPicture(db, id);
  db.run(
    "DELETE FROM pictures WHERE used_at < ? AND id NOT IN (SELECT picture_id FROM products WHERE picture_id NOT NULL)",
    Date.now() - GRACE_MS,
  );
  return id;
}

/** Starts the picture's grace period anew. Gives `false` if there is no such picture. */
export function keepPicture(db: Database, id: string | null): boolean {
  return db.run("UPDATE pictures SET used_at = ? WHERE id = ?", [Date.now(), id]).changes > 0;
}

export function findPicture(db: Database, id: string): Picture | undefined {
  return (db.get("SELECT type, bytes FROM pictures WHERE id = ?", id) as Picture | null) ?? undefined;
}
