// The examples with a frame or an iframe. These are whole pages and redirects, as a server that knows nothing of fnbus sends them.
import { type Context, Hono } from "hono";
import { errorIn, posted, render, TOPICS, textOf } from "./answers.js";

const GIFT = "/gallery/demo/gift";

const page = (c: Context, template: string, data: object, status: 200 | 422 = 200) =>
  c.html(render("page", { ...data, template }), status);

/** The wizard carries its first answer along in the query. */
const recipient = (c: Context) => textOf(c.req.query("to"));
const stepUrl = (step: string, to: string) => `${GIFT}/${step}?${new URLSearchParams({ to })}`;

const FIRST_STEP = { title: "Step 1 of 2", action: `${GIFT}/to`, name: "to", label: "Who is it for?" };

const secondStep = (to: string) => ({
  title: "Step 2 of 2",
  action: stepUrl("card", to),
  back: stepUrl("to", to),
  name: "card",
  label: `Your card to ${to}`,
});

export const pageRoutes = new Hono()
  .get("/help", (c) => page(c, "help", { title: "Help", topics: [...TOPICS.keys()] }))

  .get("/help/:topic", (c) => {
    const text = TOPICS.get(c.req.param("topic"));
    return text ? page(c, "help", { title: "Help", text }) : c.notFound();
  })

  .get("/sign", (c) => c.html(render("sign", { words: "Open", isPainted: c.req.query("painted") })))

  .post("/sign", async (c) => {
    const words = textOf((await posted(c)).words);
    const error = errorIn(words, "a text");
    return error ? c.html(render("sign", { words, error }), 422) : c.redirect("/gallery/demo/sign?painted=1", 303);
  })

  .get("/gift/to", (c) => page(c, "gift-step", { ...FIRST_STEP, value: recipient(c) }))

  .post("/gift/to", async (c) => {
    const value = textOf((await posted(c)).to);
    const error = errorIn(value, "a name");
    return error ? page(c, "gift-step", { ...FIRST_STEP, value, error }, 422) : c.redirect(stepUrl("card", value), 303);
  })

  .get("/gift/card", (c) => page(c, "gift-step", secondStep(recipient(c))))

  .post("/gift/card", async (c) => {
    const value = textOf((await posted(c)).card);
    const error = errorIn(value, "a greeting");
    if (error) return page(c, "gift-step", { ...secondStep(recipient(c)), value, error }, 422);
    return c.redirect(stepUrl("sent", recipient(c)), 303);
  })

  .get("/gift/sent", (c) => page(c, "gift-sent", { title: "Sent", to: recipient(c) }));
