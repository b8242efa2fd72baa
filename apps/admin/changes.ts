import { Hono } from "hono";
import { Broadcast } from "../shared/broadcast.js";

/** A record that a write added, changed or deleted. */
export interface Change {
  /** The id of its row in a list, such as `product-7`. */
  row: string;
  revision?: number;
  isDeleted?: boolean;
}

declare module "hono" {
  interface ContextVariableMap {
    changes: Change[] | undefined;
    lastEventId: string;
  }
}

/** Serves `/events`, and tells it of each write that the routes after it have committed. */
export function changeStream(): Hono {
  const broadcast = new Broadcast();
  return new Hono()
    .get("/events", (c) => broadcast.stream(c))
    .use(async (c, next) => {
      // Taken before the database is read, so that no write falls between a page and its stream.
      c.set("lastEventId", broadcast.lastId);
      await next();
      const changes = c.get("changes");
      // The window that wrote has the answer, and knows the message by its own name.
      const writer = c.req.header("Admin-Window")?.slice(0, 40);
      if (changes && !c.error) broadcast.emit("saved", { changes, writer });
    });
}
