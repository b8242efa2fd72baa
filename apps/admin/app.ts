import { type Context, Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { HTTPException } from "hono/http-exception";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import { wantsFragment } from "../shared/request.js";
import { page } from "./answers.js";
import { changeStream } from "./changes.js";
import { csrfProtection } from "./csrf.js";
import { MAX_PICTURE_BYTES } from "./forms/picture.js";
import { categoryRoutes } from "./routes/categories.js";
import { pictureRoutes } from "./routes/pictures.js";
import { productRoutes } from "./routes/products.js";
import { stockRoutes } from "./routes/stock.js";
import type { Store } from "./storage/store.js";

// Well above the largest picture, so that a camera's photo gets an error beside its field, with the form intact.
const MAX_BODY_BYTES = 16 * MAX_PICTURE_BYTES;

export function createAdmin(store: Store): Hono {
  return new Hono()
    .route("/", pictureRoutes(store))
    .route("/", changeStream())
    .use(bodyLimit({ maxSize: MAX_BODY_BYTES, onError: tooLarge }), csrfProtection)
    .route("/", productRoutes(store))
    .route("/", stockRoutes(store))
    .route("/", categoryRoutes(store))
    .all("*", (c) => problem(c, 404, "There is nothing at this address."))
    .onError((error, c) => {
      if (error instanceof HTTPException) return problem(c, error.status, error.message);
      console.error(error);
      return problem(c, 500, "Something went wrong on the server. Try again.");
    });
}

async function tooLarge(c: Context): Promise<Response> {
  // A browser that is cut off while it sends reports a broken connection, and never reads the answer.
  await c.req.raw.body?.pipeTo(new WritableStream()).catch(() => undefined);
  return problem(c, 413, "That is too large, so nothing was saved. Choose a smaller picture.");
}

function problem(c: Context, status: ContentfulStatusCode, message: string): Response {
  return wantsFragment(c) ? c.text(message, status) : page(c, "problem", { title: `Error ${status}`, message }, status);
}
