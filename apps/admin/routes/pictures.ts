import { Hono } from "hono";
import { findPicture } from "../storage/pictures.js";
import type { Store } from "../storage/store.js";

export function pictureRoutes(store: Store): Hono {
  return new Hono().get("/pictures/:id", (c) => {
    const picture = store.transact((db) => findPicture(db, c.req.param("id")));
    if (!picture) return c.text("No such picture.", 404);
    return c.body(picture.bytes, 200, {
      "Content-Type": picture.type,
      "Cache-Control": "private, max-age=31536000, immutable",
    });
  });
}
