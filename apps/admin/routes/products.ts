import { type Context, Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import type { Database } from "node-sqlite3-wasm";
import { referringPage, wantsFragment } from "../../shared/request.js";
import { form, fragment, page, saved } from "../answers.js";
import { line, postedFields, wholeNumber } from "../forms/fields.js";
import { readUpload } from "../forms/picture.js";
import {
  acceptDraft,
  type Conflict,
  type Draft,
  draftOf,
  type Errors,
  errorsIn,
  merge,
  originalOf,
  readDraft,
} from "../forms/product.js";
import { listing, queryOf, readView, type View } from "../listing.js";
import { listCategories } from "../storage/categories.js";
import { deleteProduct, findProduct, insertProduct, type Product, totals, updateProduct } from "../storage/products.js";
import type { Store } from "../storage/store.js";

interface FormState {
  /** The list to go back to. */
  view: View;
  product?: Product;
  draft?: Draft;
  errors?: Errors;
  conflicts?: Conflict[];
  wasDeleted?: boolean;
}

export function productRoutes({ transact }: Store): Hono {
  return new Hono()
    .get("/", (c) => {
      const data = transact((db) => listing(db, requestedView(c)));
      return wantsFragment(c) ? fragment(c, "list-update", data) : page(c, "products", { title: "Products", ...data });
    })

    .get("/products/new", (c) => transact((db) => productForm(c, db, { view: referringView(c) })))

    .post("/products", async (c) => {
      const { fields, upload, view } = await readPost(c);
      return transact((db) => {
        const draft = readDraft(db, fields, upload);
        const errors = errorsIn(db, draft, upload);
        if (errors || isCheck(c)) return productForm(c, db, { view, draft, errors });

        const product = findProduct(db, insertProduct(db, acceptDraft(db, draft))) as Product;
        const data = { ...listing(db, view, product), savedId: product.id };
        const changes = [{ row: `product-${product.id}`, revision: product.revision }];
        return saved(c, { notice: `Added ${product.name}.`, location: "/", template: "list-update", data, changes });
      });
    })

    .get("/products/:id/edit", (c) =>
      transact((db) => {
        const product = findProduct(db, idIn(c)) ?? noSuchProduct();
        return productForm(c, db, { view: referringView(c), product, draft: draftOf(product) });
      }),
    )

    .post("/products/:id", async (c) => {
      const id = idIn(c);
      const { fields, upload, view } = await readPost(c);
      return transact((db) => {
        const product = findProduct(db, id);
        const typed = readDraft(db, fields, upload);
        const isStale = product && !isCheck(c) && line(fields.revision) !== String(product.revision);
        const { draft, conflicts } = isStale ? merge(product, typed, fields.original) : { draft: typed, conflicts: [] };
        const errors = errorsIn(db, draft, upload, id);
        if (!product) return productForm(c, db, { view, draft, errors, wasDeleted: true });
        if (isCheck(c) || errors || conflicts.length > 0)
          return productForm(c, db, { view, product, draft, errors, conflicts });

        updateProduct(db, product, acceptDraft(db, draft));
        return saved(c, {
          notice: `Saved ${draft.name}.`,
          location: `/${queryOf(view)}`,
          template: "row-update",
          data: { product: findProduct(db, id), savedId: id, totals: totals(db) },
          changes: [{ row: `product-${id}`, revision: product.revision + 1 }],
        });
      });
    })

    .get("/products/:id/delete", (c) => {
      const { name, revision } = transact((db) => findProduct(db, idIn(c))) ?? noSuchProduct();
      const view = queryOf(referringView(c));
      const action = `${c.req.path}?revision=${revision}`;
      return form(c, "delete-form", { title: `Delete ${name}?`, action, view, back: `/${view}` });
    })

    .post("/products/:id/delete", async (c) => {
      const { view } = await readPost(c);
      return transact((db) => {
        const product = findProduct(db, idIn(c)) ?? noSuchProduct();
        if (c.req.query("revision") !== String(product.revision)) {
          const message = `${product.name} was changed after this page was loaded, so it was not deleted.`;
          throw new HTTPException(409, { message });
        }
        deleteProduct(db, product);
        return saved(c, {
          notice: `Deleted ${product.name}.`,
          location: `/${queryOf(view)}`,
          template: "list-update",
          data: listing(db, view),
          changes: [{ row: `product-${product.id}`, isDeleted: true }],
        });
      });
    });
}

function productForm(c: Context, db: Database, state: FormState): Response {
  const isRefused = c.req.method === "POST" && (!isCheck(c) || !!state.errors);
  const title = state.product ? "Edit product" : "New product";
  const original = state.product && originalOf(state.product);
  const data = { ...state, title, original, isRefused, view: queryOf(state.view), categories: listCategories(db) };
  return form(c, "product-form", data, isRefused ? 422 : 200);
}

/** `validate` asks about a field: the answer is the form with its errors, and nothing is saved. */
function isCheck(c: Context): boolean {
  return c.req.header("Fnbus-Validate") !== undefined;
}

async function readPost(c: Context) {
  const fields = await postedFields(c);
  const view = fields.view === undefined ? referringView(c) : readView(line(fields.view));
  return { fields, view, upload: await readUpload(fields.picture) };
}

function requestedView(c: Context): View {
  return readView(new URL(c.req.url).search);
}

function referringView(c: Context): View {
  return readView(referringPage(c)?.search);
}

function idIn(c: Context): number {
  return wholeNumber(c.req.param("id")) ?? noSuchProduct();
}

function noSuchProduct(): never {
  throw new HTTPException(404, { message: "There is no such product. It may have been deleted." });
}
