import type { Database } from "node-sqlite3-wasm";
import { fold } from "./fold.js";
import { keepPicture } from "./pictures.js";

export type ProductValues = {
  name: string;
  sku: string;
  categoryId: number;
  priceCents: number;
  stock: number;
  description: string;
  pictureId: string | null;
};

/** `revision` counts the saves, so that a form can tell that the row changed after it was opened. */
export type Product = ProductValues & { id: number; revision: number; category: string; updatedAt: number };

export type Totals = { products: number; low: number; soldOut: number; valueCents: number };

export const LOW_STOCK = 10;

const JOINED = "products JOIN categories ON categories.id = category_id";
const SELECT = `SELECT products.id, revision, products.name, sku, category_id AS categoryId, categories.name AS category,
  price_cents AS priceCents, stock, description, picture_id AS pictureId, updated_at AS updatedAt FROM ${JOINED}`;

export function findProduct(db: Database, id: number): Product | undefined {
  return (db.get(`${SELECT} WHERE products.id = ?`, id) as Product | null) ?? undefined;
}

export function findProductBySku(db: Database, sku: string): Product | undefined {
  return (db.get(`${SELECT} WHERE sku = ?`, sku) as Product | null) ?? undefined;
}

/** The products, newest first, whose name, SKU or category has each word of the search, taken literally. */
export function searchProducts(
  db: Database,
  search: string,
): { count: number; slice(from: number, length: number): Product[] } {
  const words = fold(search).split(/\s+/);
  db.function("has_words", (text) => {
    const folded = fold(String(text));
    return words.every((word) => folded.includes(word));
  });
  const where = "WHERE has_words(products.name || ' ' || sku || ' ' || categories.name)";
  return {
    count: Number(db.get(`SELECT count(*) AS count FROM ${JOINED} ${where}`)?.count),
    slice: (from, length) =>
      db.all(`${SELECT} ${where} ORDER BY products.id DESC LIMIT ? OFFSET ?`, [length, from]) as Product[],
  };
}

export function totals(db: Database): Totals {
  return db.get(
    `SELECT count(*) AS products, total(stock BETWEEN 1 AND ?) AS low, total(stock = 0) AS soldOut,
     total(stock * price_cents) AS valueCents FROM products`,
    LOW_STOCK,
  ) as Totals;
}

function columns({ name, sku, categoryId, priceCents, stock, description, pictureId }: ProductValues) {
  return [name, sku, categoryId, priceCents, stock, description, pictureId];
}

export function insertProduct(db: Database, values: ProductValues, at = Date.now()): number {
  const { lastInsertRowid } = db.run(
    `INSERT INTO products (name, sku, category_id, price_cents, stock, description, picture_id, updated_at)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?)`,
    [...columns(values), at],
  );
  return Number(lastInsertRowid);
}

export function updateProduct(db: Database, product: Product, values: ProductValues): void {
  keepPicture(db, product.pictureId);
  db.run(
    `UPDATE products SET name = ?, sku = ?, category_id = ?, price_cents = ?, stock = ?, description = ?,
     picture_id = ?, updated_at = ?, revision = revision + 1 WHERE id = ?`,
    [...columns(values), Date.now(), product.id],
  );
}

export function deleteProduct(db: Database, product: Product): void {
  keepPicture(db, product.pictureId);
  db.run("DELETE FROM products WHERE id = ?", product.id);
}
