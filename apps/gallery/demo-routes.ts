// The server's side of the examples. It stores nothing, so no visitor changes what another sees.
import { Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { loadTemplates } from "../shared/templates.js";

export const ANSWERS = new URL("answers/", import.meta.url);

const ORDERS = { perPage: 6, pages: 5 };
const TOPICS = new Map([
  ["delivery", "Parcels leave within two working days."],
  ["returns", "Send anything back within thirty days."],
  ["warranty", "Every joint and hinge is covered for five years."],
]);

const render = loadTemplates(ANSWERS, { encode: encodeURIComponent });
const now = () => new Date().toLocaleTimeString("en-US");

export const demoRoutes = new Hono()
  .use(bodyLimit({ maxSize: 64 * 1024 }))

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

  .get("/shelves/:id{[1-9]}", (c) => c.html(render("shelf-form", { ...c.req.param(), label: c.req.query("label") })))

  .post("/shelves/:id{[1-9]}", async (c) => {
    const { label } = await c.req.parseBody().catch(() => ({ label: "" }));
    const shelf = { ...c.req.param(), label: typeof label === "string" ? label.trim() : "" };
    if (shelf.label && shelf.label.length <= 60) return c.html(render("shelf-row", shelf));
    return c.html(render("shelf-form", { ...shelf, error: "Enter a label of up to 60 characters." }), 422);
  })

  .get("/swatches/:file{[1-9]\\.svg}", (c) => {
    const hue = Number.parseInt(c.req.param("file"), 10) * 45 + 160;
    return c.body(render("swatch", { hue }), 200, { "Content-Type": "image/svg+xml", "Cache-Control": "max-age=3600" });
  });
