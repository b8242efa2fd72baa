import type { Database } from "node-sqlite3-wasm";
import { findCategoryNamed } from "../storage/categories.js";

const MAX_NAME_LENGTH = 40;

/** What is wrong with this as the name of a new category, if anything. */
export function categoryNameError(db: Database, name: string): string | undefined {
  if (name === "") return "Enter a name.";
  if (name.length > MAX_NAME_LENGTH) return `Use at most ${MAX_NAME_LENGTH} characters.`;
  const taken = findCategoryNamed(db, name);
  return taken && `There is already a category called ${taken.name}.`;
}
