// The examples that post a form, and get a fragment.
import { Hono } from "hono";
import { errorIn, posted, render, textOf } from "./answers.js";

export const formRoutes = new Hono()
  .get("/shelves/:id{[1-9]}", (c) => c.html(render("shelf-form", { ...c.req.param(), label: c.req.query("label") })))

  .post("/shelves/:id{[1-9]}", async (c) => {
    const shelf = { ...c.req.param(), label: textOf((await posted(c)).label) };
    const error = errorIn(shelf.label, "a label");
    return error ? c.html(render("shelf-form", { ...shelf, error }), 422) : c.html(render("shelf-row", shelf));
  })

  .post("/sign-up", async (c) => {
    const sent = await posted(c);
    const user = textOf(sent.user);
    const postcode = textOf(sent.postcode);
    const userError = user.toLowerCase() === "ada" ? "That name is taken." : errorIn(user, "a name");
    const postcodeError = /^\d{5}$/.test(postcode) ? undefined : "Enter five digits.";
    const fields = [
      { name: "user", label: "User name (“ada” is taken)", value: user, error: userError },
      { name: "postcode", label: "Postcode", value: postcode, error: postcodeError },
    ];
    if (userError || postcodeError) return c.html(render("sign-up", { fields }), 422);
    return c.req.header("Fnbus-Validate") ? c.html(render("sign-up", { fields })) : c.body(null, 204);
  })

  .post("/parcels", async (c) => {
    const ids = [(await posted(c))["ids[]"]].flat().filter((id) => /^[1-3]$/.test(textOf(id)));
    return ids.length > 0 ? c.html(render("parcels", { ids })) : c.text("Tick some parcels first.", 400);
  })

  .get("/name", (c) => c.html(render("name", { name: textOf(c.req.query("name")) })))

  .get("/name/edit", (c) => {
    const name = textOf(c.req.query("name"));
    return c.html(render("name-form", { name, typed: name }));
  })

  .post("/name", async (c) => {
    const typed = textOf((await posted(c)).name);
    const error = errorIn(typed, "a name");
    if (error) return c.html(render("name-form", { name: textOf(c.req.query("name")), typed, error }), 422);
    return c.html(render("name", { name: typed }));
  });
