import { type Context, Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import type { Database } from "node-sqlite3-wasm";
import { form, page, saved } from "../answers.js";
import { categoryNameError } from "../forms/category.js";
import { line, postedFields, wholeNumber } from "../forms/fields.js";
import { type Category, deleteCategory, findCategory, insertCategory, listCategories } from "../storage/categories.js";
import type { Store } from "../storage/store.js";

export function categoryRoutes({ transact }: Store): Hono {
  return new Hono()
    .get("/categories", (c) => page(c, "categories", { title: "Categories", categories: transact(listCategories) }))

    .get("/categories/new", (c) => categoryForm(c))

    .post("/categories", async (c) => {
      const name = line((await postedFields(c)).name);
      return transact((db) => {
        const error = categoryNameError(db, name);
        if (error) return categoryForm(c, name, error);
        const id = insertCategory(db, name);
        return saved(c, {
          notice: `Added the category ${name}.`,
          location: "/categories",
          template: isForProduct(c) ? "category-update" : "category-table",
          data: { categories: listCategories(db), draft: { category: id }, savedId: id },
          changes: [{ row: `category-${id}` }],
        });
      });
    })

    .get("/categories/:id/delete", (c) => {
      const { name } = transact((db) => emptyCategory(c, db));
      return form(c, "delete-form", { title: `Delete ${name}?`, action: c.req.path, back: "/categories" });
    })

    .post("/categories/:id/delete", (c) =>
      transact((db) => {
        const { id, name } = emptyCategory(c, db);
        deleteCategory(db, id);
        return saved(c, {
          notice: `Deleted the category ${name}.`,
          location: "/categories",
          template: "category-table",
          data: { categories: listCategories(db) },
          changes: [{ row: `category-${id}`, isDeleted: true }],
        });
      }),
    );
}

/** Whether the form was opened from a product's form, whose field then takes the new category. */
function isForProduct(c: Context): boolean {
  return c.req.query("for") === "product";
}

function categoryForm(c: Context, name = "", error?: string): Response {
  const data = { title: "New category", name, error, isForProduct: isForProduct(c) };
  return form(c, "category-form", data, error ? 422 : 200);
}

function emptyCategory(c: Context, db: Database): Category {
  const category = findCategory(db, wholeNumber(c.req.param("id")) ?? 0);
  if (!category) throw new HTTPException(404, { message: "There is no such category. It may have been deleted." });
  if (category.products > 0) {
    throw new HTTPException(409, { message: `${category.name} has products in it, so it cannot be deleted.` });
  }
  return category;
}
