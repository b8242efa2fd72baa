import type { Database } from "node-sqlite3-wasm";

export type Category = { id: number; name: string; products: number };

const collator = new Intl.Collator("en", { sensitivity: "accent" });

export function listCategories(db: Database): Category[] {
  const categories = db.all(
    "SELECT id, name, (SELECT count(*) FROM products WHERE category_id = categories.id) AS products FROM categories",
  ) as Category[];
  return categories.sort((left, right) => collator.compare(left.name, right.name));
}

export function findCategory(db: Database, id: number): Category | undefined {
  return listCategories(db).find((category) => category.id === id);
}

/** The category of that name, whatever the case. */
export function findCategoryNamed(db: Database, name: string): Category | undefined {
  return listCategories(db).find((category) => collator.compare(category.name, name) === 0);
}

export function insertCategory(db: Database, name: string): number {
  return Number(db.run("INSERT INTO categories (name) VALUES (?)", name).lastInsertRowid);
}

export function deleteCategory(db: Database, id: number): void {
  db.run("DELETE FROM categories WHERE id = ?", id);
}
