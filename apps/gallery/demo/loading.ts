// The examples that load a fragment, or have one pushed.
import { setTimeout } from "node:timers/promises";
import { Hono } from "hono";
import { Broadcast } from "../../shared/broadcast.js";
import { render, TOPICS } from "./answers.js";

const ORDERS = { perPage: 6, pages: 5 };
const REPORT_MS = 500;

const now = () => new Date().toLocaleTimeString("en-US");

export function loadingRoutes(): Hono {
  const shop = new Broadcast();
  return new Hono()
    .get("/quote", (c) => {
      const quantity = Number(c.req.query("quantity"));
      const isValid = Number.isInteger(quantity) && quantity >= 1 && quantity <= 99;
      return c.html(render("quote", { quantity, total: isValid && (quantity * 24.5).toFixed(2) }));
    })

    .post("/save", (c) => c.body(null, 204))

    .post("/fail", (c) => c.text("That order has already been shipped.", 409))

    .get("/stock", (c) => c.html(render("stock", { time: now() })))

    .get("/topics/:topic", (c) => {
      const text = TOPICS.get(c.req.param("topic"));
      return text ? c.html(render("topic", { text, time: now() })) : c.notFound();
    })

    .get("/orders/:page{[1-9]}", (c) => {
      const page = Number(c.req.param("page"));
      if (page > ORDERS.pages) return c.notFound();
      const orders = Array.from({ length: ORDERS.perPage }, (_, index) => (page - 1) * ORDERS.perPage + index + 1);
      return c.html(render("orders", { orders, next: page < ORDERS.pages && page + 1 }));
    })

    .get("/actions", (c) => c.html(render("actions", {})))

    .get("/reports/:name{sales|returns}", async (c) => {
      await setTimeout(REPORT_MS);
      return c.html(render("report", { ...c.req.param(), time: now() }));
    })

    .get("/events", (c) => shop.stream(c))

    .post("/bell", (c) => {
      shop.pushHtml(render("bell", { time: now() }));
      shop.emit("rung", {});
      return c.body(null, 204);
    })

    .get("/swatches/:file{[1-9]\\.svg}", (c) => {
      const hue = Number.parseInt(c.req.param("file"), 10) * 45 + 160;
      return c.body(render("swatch", { hue }), 200, {
        "Content-Type": "image/svg+xml",
        "Cache-Control": "max-age=3600",
      });
    });
}
