import { Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import { referringPage } from "../../shared/request.js";
import { saved } from "../answers.js";
import { line, postedFields, wholeNumber } from "../forms/fields.js";
import { MAX_STOCK } from "../forms/product.js";
import { listing, queryOf, readView } from "../listing.js";
import { findProduct, type Product, updateProduct } from "../storage/products.js";
import type { Store } from "../storage/store.js";

const ACTIONS = new Map([
  ["restock", { stockAfter: (stock: number) => Math.min(stock + 10, MAX_STOCK), done: "Restocked" }],
  ["sell-out", { stockAfter: () => 0, done: "Sold out" }],
]);

/** The bulk actions on the ticked products. */
export function stockRoutes({ transact }: Store): Hono {
  return new Hono().post("/stock", async (c) => {
    const fields = await postedFields(c);
    const action = ACTIONS.get(line(fields.do));
    if (!action) throw new HTTPException(400, { message: "Choose what to do with the products." });
    const ids = new Set([fields["ids[]"] ?? []].flat().map((id) => wholeNumber(line(id)) ?? 0));
    if (ids.size === 0) throw new HTTPException(400, { message: "Tick some products first." });
    const view = readView(referringPage(c)?.search);

    return transact((db) => {
      const products = [...ids].map((id) => findProduct(db, id) ?? oneHasGone());
      for (const product of products) {
        updateProduct(db, product, { ...product, stock: action.stockAfter(product.stock) });
      }
      return saved(c, {
        notice: `${action.done} ${products.length} ${products.length === 1 ? "product" : "products"}.`,
        location: `/${queryOf(view)}`,
        template: "list-update",
        data: listing(db, view),
        changes: products.map(({ id, revision }) => ({ row: `product-${id}`, revision: revision + 1 })),
      });
    });
  });
}

function oneHasGone(): Product {
  throw new HTTPException(404, { message: "One of those products has been deleted, so none was changed." });
}
