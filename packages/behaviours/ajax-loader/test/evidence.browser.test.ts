// Kinds of response that real apps send, in small. apps/real has the apps themselves.
import { expect, test } from "vitest";
import { EDIT, openSite } from "./site.js";
import { redirect } from "./support.js";

/** Opens a post's form in a frame, and types a title. `respond` makes the response to its POST. */
async function openForm(respond, options?) {
  const site = await openSite(options);
  const { page, server, click } = site;
  const show = server.routes["/posts/1"];
  server.routes["/posts/1"] = (request) => (request.method === "POST" ? respond(site) : show(request));
  await click("#post1 a");
  await page.fill("[name=title]", "Typed");
  return site;
}

const withFlash =
  (flash, path = "/posts/1") =>
  ({ state }) => {
    state.flash = flash;
    return redirect(path);
  };

test.for([
  ['<p id="setting-error-updated" class="notice notice-success settings-error">Said</p>', "/posts/1/edit", "saved"],
  ['<p class="app-message-box-success">Said</p>', "/posts/1/edit", "saved"],
  ['<p class="app-message-box-error">Said</p>', "/posts/1", "refused"],
  ['<p class="alert alert-warning">Said</p>', "/posts/1", "refused"],
  ['<p class="alert alert-warning">Said</p><h2>Typed</h2>', "/posts/1", "saved"],
  ['<p class="alert alert-info">Said</p>', "/posts/1", "saved"],
])("%s, after a redirect to %s, is %s", async ([flash, path, outcome]) => {
  const { page, click, count } = await openForm(withFlash(flash, path));
  await click("#save");
  expect([await count("saved"), await count("failed")]).toEqual(outcome === "saved" ? [1, 0] : [0, 1]);
  await expect.poll(async () => (await page.innerText("body")).split("Said").length - 1).toBe(1);
  if (outcome === "refused") expect(await page.inputValue("[name=title]")).toBe("Typed");
});

test.for([
  '<p class="alert alert-danger hide-if-js">This needs JavaScript.</p>',
  '<noscript><p class="alert alert-danger">This needs JavaScript.</p></noscript>',
  '<p class="message-primary">A line of a chat</p>',
])("%s is no message", async (markup) => {
  const { click, count, notices } = await openForm(withFlash(markup));
  await click("#save");
  expect([await count("saved"), await notices()]).toEqual([1, []]);
});

test("a blank form under a new entry with its text is a save, unless that text was there before", async () => {
  const { page, click, count } = await openForm(withFlash("<h2>Typed</h2>", "/posts/1/edit"));
  await click("#save");
  expect(await count("saved")).toBe(1);
  await page.evaluate(() => document.querySelector("dialog form").before("Typed"));
  await page.fill("[name=title]", "Typed");
  await click("#save");
  expect(await count("saved")).toBe(1);
});

test.for([
  ["", "<p>Done.</p>", 0],
  ['data-until="/posts/1"', "<p>Done.</p>", 1],
  ['data-until="/posts/1"', '<p role="alert">That is not allowed.</p>', 0],
])("with no redirect and [%s], %s gives %i saved", async ([until, body, saves]) => {
  const { click, count } = await openForm(({ layout }) => layout(body), { link: `${EDIT} ${until}` });
  await click("#save");
  expect(await count("saved")).toBe(saves);
});

test("after signing in, a page that only holds the form hidden is passed over", async () => {
  const { page, server, state, layout, form, click } = await openSite();
  await click("#post1 a");
  await page.fill("[name=title]", "Typed");
  state.isSignedIn = false;
  await click("#save");
  const signIn = server.routes["/login"];
  server.routes["/login"] = (request) => signIn(request) && redirect("/record");
  server.routes["/record"] = () => layout(`<div style="display:none">${form(1, "One")}</div>`);
  await page.fill("[name=pw]", "right");
  await page.click("#in");
  await page.locator("[name=title]:visible").waitFor();
  expect(await page.inputValue("[name=title]")).toBe("Typed");
});
