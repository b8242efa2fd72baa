import { expect, test } from "vitest";
import { EDIT, openSite } from "./site.js";
import { gate, redirect } from "./support.js";

const FILE = { name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("a") };
const EDIT_1 = "#post1 a";

test("one link edits a record: errors show in the overlay, and a save closes it, refreshes and tells", async () => {
  const { page, click, server, focused, count, notices, dialogs, paths, stuck, details } = await openSite({
    path: "/posts?page=2",
  });
  await click(EDIT_1);
  expect(await page.locator("dialog :is(header, main)").count()).toBe(0);
  await page.fill("[name=title]", "x");
  await page.setInputFiles("[name=file]", FILE);
  await click("#save");
  expect([await page.textContent("dialog .errorlist"), await focused(), await count("saved")]).toEqual([
    "Too short",
    "title",
    0,
  ]);

  await page.fill("[name=title]", "First");
  await click("#save");
  const [opening, , write] = server.requests;
  expect(
    [opening, write].map(({ headers }) => [headers["fnbus-frame"], headers["x-requested-with"], headers.referer]),
  ).toEqual([
    ["true", undefined, `${server.origin}/posts?page=2`],
    ["true", undefined, `${server.origin}/posts/1/edit`],
  ]);
  expect(write.body).toContain('filename="a.txt"');
  expect(paths()).toEqual(["GET /posts/1/edit", "POST /posts/1", "POST /posts/1", "GET /posts/1", "GET /posts?page=2"]);
  expect([await dialogs(), await page.textContent("#post1 b"), await notices(), await stuck()]).toEqual([
    0,
    "First",
    ["Post was updated."],
    0,
  ]);
  expect(await details("saved", "message")).toEqual(["Post was updated."]);
  expect(await page.evaluate("[isSameDocument, document.activeElement.textContent]")).toEqual([true, "Edit 1"]);
});

test.each([
  ["the layout", "layout", "", ["Post was updated."]],
  ["the refreshed part", "list", "", []],
  ["the layout, with a toast", "layout", '<i class="fn-toast"></i>', ["Post was updated."]],
  ["the refreshed part, with a toast", "list", '<i class="fn-toast"></i>', ["Saved."]],
])(
  "an answer that is this very page is not fetched again, and a flash in %s is seen once",
  async (_, flashIn, extra, expected) => {
    const { page, click, state, notices, paths } = await openSite({ flashIn, extra });
    state.afterSave = "/posts";
    await click(EDIT_1);
    await page.fill("[name=title]", "First");
    await click("#save");
    expect(paths()).toEqual(["GET /posts/1/edit", "POST /posts/1", "GET /posts"]);
    expect([await page.textContent("#post1 b"), await notices()]).toEqual(["First", expected]);
    expect(await page.getByText("Post was updated.").count()).toBe(1);
  },
);

test("links load in the frame, but for those that are the browser's, and Cancel ends it", async () => {
  const { page, click, server, layout, dialogs, paths, count } = await openSite({ path: "/posts?page=2" });
  server.routes["/posts/1/edit"] =
    layout(`<a id="on" href="../2/edit">On</a><a id="self" href="/posts/1" target="_self">a</a>
    <a id="out" href="/posts/1" data-frame="false">b</a><form action="/posts/1" data-frame="false"><button id="native">c</button></form>`);
  await click(EDIT_1);
  server.routes["/posts/1"] = { status: 204 };
  for (const id of ["self", "out", "native"]) await page.click(`#${id}`);
  await expect
    .poll(() => server.requests.slice(1).map(({ headers }) => headers["sec-fetch-mode"]))
    .toEqual(Array(3).fill("navigate"));
  paths();
  await click("#on");
  expect(await page.inputValue("[name=title]")).toBe("Two");
  await click("#preview");
  expect([await page.textContent("#shown"), await dialogs()]).toEqual(["Two", 1]);
  await click("#cancel");
  expect([await dialogs(), await count("saved")]).toEqual([0, 0]);
  expect(paths()).toEqual(["GET /posts/2/edit", "POST /preview"]);
});

test("a save that redirects back to the form leaves the frame open, and refreshes the list at once", async () => {
  const { page, click, state, count, notices, dialogs } = await openSite();
  state.afterSave = "/posts/1/edit";
  await click(EDIT_1);
  await page.fill("[name=title]", "First");
  await page.fill("[name=note]", "sent");
  await click("#save");
  expect([await dialogs(), await count("saved"), await notices(), await page.inputValue("[name=note]")]).toEqual([
    1,
    1,
    ["Post was updated."],
    "",
  ]);
  expect([await page.textContent("#post1 b"), await dialogs()]).toEqual(["First", 1]);
  await page.keyboard.press("Escape");
  await expect.poll(() => page.evaluate("document.activeElement.textContent")).toBe("Edit 1");
});

test("a redirect back to the form with no word of a save is shown, and the list is refreshed when the frame ends", async () => {
  const { page, click, server, state, count, dialogs } = await openSite();
  server.routes["/posts/1"] = () => {
    state.titles[1] = "First";
    return redirect("/posts/1/edit");
  };
  await click(EDIT_1);
  await page.fill("[name=note]", "typed");
  await page.setInputFiles("[name=file]", FILE);
  await click("#save");
  const kept = await page.$eval("dialog form", (form) => [form.note.value, form.file.files.length]);
  expect([await dialogs(), await count("saved"), kept]).toEqual([1, 0, ["typed", 1]]);
  await page.keyboard.press("Escape");
  await expect.poll(() => page.textContent("#post1 b")).toBe("First");
});

test("an expired session: the person signs in inside the frame, and gets back their text and file", async () => {
  const { page, click, state, count, notices, server } = await openSite();
  await click(EDIT_1);
  await page.fill("[name=title]", "Typed");
  await page.setInputFiles("[name=file]", FILE);
  state.isSignedIn = false;
  await click("#save");
  expect(await notices()).toEqual(["Please sign in."]);
  await page.fill("[name=pw]", "wrong");
  await click("#in");
  expect(await notices()).toContain("Wrong password.");
  await page.fill("[name=pw]", "right");
  await click("#in");
  expect([await page.inputValue("[name=title]"), await count("saved")]).toEqual(["Typed", 0]);
  await click("#save");
  expect([await page.textContent("#post1 b"), await count("saved")]).toEqual(["Typed", 1]);
  expect(server.requests.findLast(({ method }) => method === "POST").body).toContain('filename="a.txt"');
});

test("a frame that opens on a sign-in page goes on to what was asked for", async () => {
  const { page, click, state, count } = await openSite();
  state.isSignedIn = false;
  await click("#post2 a");
  await page.fill("[name=pw]", "right");
  await click("#in");
  expect([await page.inputValue("[name=title]"), await count("saved")]).toEqual(["Two", 0]);
});

test("a stale token is named and renewed, and nothing is sent again unasked", async () => {
  const { page, click, state, notices, paths, dialogs } = await openSite();
  await click(EDIT_1);
  await page.fill("[name=title]", "Typed");
  state.token = "new";
  await click("#save");
  expect(await notices()).toEqual([expect.stringContaining("had expired")]);
  expect(paths()).toEqual(["GET /posts/1/edit", "POST /posts/1", "GET /posts/1/edit"]);
  await click("#save");
  expect([await dialogs(), await page.textContent("#post1 b"), await notices()]).toEqual([
    0,
    "Typed",
    ["Post was updated."],
  ]);
});

test("a refusal keeps the frame and its text, and one at the opening opens nothing", async () => {
  const { page, click, server, state, notices, dialogs, count } = await openSite();
  const refuse = () => {
    state.flash = '<div class="alert alert-danger">It is <b>locked</b>.<button>x</button></div>';
    return redirect("/posts");
  };
  server.routes["/posts/1"] = server.routes["/posts/2/edit"] = refuse;
  await click("#post2 a");
  expect([await dialogs(), await notices()]).toEqual([0, ["It is locked."]]);
  await click(EDIT_1);
  await page.fill("[name=title]", "Typed");
  await click("#save");
  expect([await page.inputValue("[name=title]"), await notices(), await count("saved")]).toEqual([
    "Typed",
    ["It is locked."],
    0,
  ]);
});

test("a wizard ends only at `until`", async () => {
  const { page, click, server, layout, count, dialogs } = await openSite({ link: `${EDIT} data-until="/done/*"` });
  const step = (name, next) => (request) =>
    request.method === "POST"
      ? redirect(next)
      : layout(`<form method="post"><input name="${name}"><input name="note"><button id="next">Next</button></form>`);
  Object.assign(server.routes, {
    "/posts/1/edit": step("a", "/two"),
    "/two": step("b", "/done/7/"),
    "/done/7/": layout("Done"),
  });
  await click(EDIT_1);
  await page.fill("[name=note]", "about the first step");
  await click("#next");
  expect([await page.locator("[name=b]").count(), await page.inputValue("[name=note]"), await count("saved")]).toEqual([
    1,
    "",
    0,
  ]);
  await click("#next");
  expect([await dialogs(), await count("saved")]).toEqual([0, 1]);
});

test("inline: Cancel gives the row back, a save refreshes it, and another row's text survives", async () => {
  const { page, click, focused } = await openSite({
    link: 'class="fn-ajaxLoader" data-frame data-target="closest li" data-refresh="#posts li"',
  });
  await click(EDIT_1);
  await click("#cancel");
  expect([await page.textContent("#post1"), await page.evaluate("document.activeElement.textContent")]).toEqual([
    "One Edit 1",
    "Edit 1",
  ]);
  await click(EDIT_1);
  await click("#post2 a");
  await page.fill("#post2 [name=title]", "Unsent");
  await page.fill("#post1 [name=title]", "x");
  await click("#post1 #save");
  expect(await focused()).toBe("title");
  await page.fill("#post1 [name=title]", "First");
  await click("#post1 #save");
  expect([await page.textContent("#post1"), await page.inputValue("#post2 [name=title]")]).toEqual([
    "First Edit 1",
    "Unsent",
  ]);
});

test("a frame that loads by itself shows where a save leads, or else starts again", async () => {
  const { page, click, state, count, notices } = await openSite({
    extra: '<div id="box" class="fn-ajaxLoader" data-url="/posts/1/edit" data-trigger="load" data-frame></div>',
  });
  state.afterSave = "/posts";
  await page.fill("#box [name=title]", "First");
  await page.fill("#box [name=note]", "sent");
  await page.click("#save");
  await expect.poll(() => page.getAttribute("#box [name=title]", "value")).toBe("First");
  expect(await page.inputValue("#box [name=note]")).toBe("");
  state.afterSave = "/posts/1";
  await click("#save");
  expect([await page.textContent("#box #show"), await count("saved"), await notices()]).toEqual([
    "First",
    2,
    ["Post was updated."],
  ]);
});

test("a frame in a tab", async () => {
  const { page, click, focused } = await openSite({
    extra: `<div class="fn-tabs"><ul><li><a href="#a">A</a></li><li><a id="tab" class="fn-ajaxLoader" href="/posts/1/edit"
      aria-controls="b" data-frame data-refresh="#posts">B</a></li></ul><div id="a">a</div><div id="b"></div></div>`,
  });
  await click("#tab");
  await page.fill("#b [name=title]", "x");
  await click("#save");
  expect(await focused()).toBe("title");
  await page.fill("#b [name=title]", "First");
  await click("#save");
  expect([await page.textContent("#post1 b"), await page.textContent("#b #show")]).toEqual(["First", "First"]);
});

test("an overlay on an overlay refreshes a part of the frame beneath, from that frame's URL", async () => {
  const { page, click, server, state, layout, dialogs, paths } = await openSite();
  server.routes["/posts/1/edit"] = () =>
    layout(`<input name="draft"><p id="other">${state.titles[2]}
      <a class="fn-ajaxLoader fn-overlay" href="/posts/2/edit" data-frame data-refresh="#other">Inner</a></p>`);
  await click(EDIT_1);
  await page.fill("[name=draft]", "kept");
  await click("#other a");
  await click("#cancel");
  expect(await dialogs()).toBe(1);
  await click("#other a");
  await page.fill("[name=title]", "Second");
  await click("#save");
  expect([await dialogs(), await page.textContent("#other"), await page.inputValue("[name=draft]")]).toEqual([
    1,
    expect.stringContaining("Second"),
    "kept",
  ]);
  expect(paths().at(-1)).toBe("GET /posts/1/edit");
});

test("a save whose overlay was closed meanwhile still refreshes and tells", async () => {
  const { page, click, loading, server, state, notices } = await openSite();
  const slow = gate();
  server.routes["/posts/1"] = slow.route;
  await click(EDIT_1);
  await page.click("#save");
  const write = await slow.arrived();
  await page.keyboard.press("Escape");
  Object.assign(state, { titles: { 1: "Late" }, flash: '<p id="notice">Done.</p>' });
  await loading(() => write.answer(redirect("/posts")));
  expect([await page.textContent("#posts b"), await notices()]).toEqual(["Late", ["Done."]]);
});

test("a server that answers a frame with its changes alone", async () => {
  const { page, click, server, form, dialogs, paths } = await openSite({
    link: 'class="fn-ajaxLoader fn-overlay" data-frame',
  });
  server.routes["/posts/1/edit"] = form(1, "One");
  server.routes["/posts/1"] = { status: 422, body: form(1, "One", '<p class="error">No</p>') };
  await click(EDIT_1);
  await click("#save");
  expect([await page.locator("dialog h1").count(), await page.textContent("dialog .error")]).toEqual([1, "No"]);
  server.routes["/posts/1"] = '<li id="post1" data-fn-swap>Pushed</li>';
  await click("#save");
  expect([await dialogs(), await page.textContent("#post1"), paths().length]).toEqual([0, "Pushed", 3]);
});

test("refresh hides a part that is gone, brings it back, and reports a selector that matches nothing", async () => {
  const link = (id, refresh) =>
    `<button id="${id}" class="fn-ajaxLoader" data-url="/do" data-method="post" data-refresh="${refresh}">${id}</button>`;
  const { page, click, server, layout, takeErrors } = await openSite({
    extra: link("go", "#posts") + link("typo", "#nope") + link("bad", "##"),
  });
  const list = server.routes["/posts"];
  Object.assign(server.routes, { "/do": { status: 204 }, "/posts": layout("None") });
  await click("#go");
  expect(await page.isVisible("#posts")).toBe(false);
  server.routes["/posts"] = list;
  await click("#go");
  expect(await page.isVisible("#post1")).toBe(true);
  await click("#typo");
  await click("#bad");
  expect(await takeErrors()).toEqual([
    expect.stringContaining('"#nope" matches nothing'),
    expect.stringContaining("no CSS selector"),
  ]);
});

test("a pushed frame refreshes the page beneath, and its address goes when it closes", async () => {
  const { page, click, paths } = await openSite({ link: `${EDIT} data-push` });
  const address = () => page.evaluate("[location.pathname, history.length]");
  const [, length] = await address();
  await click(EDIT_1);
  expect(await address()).toEqual(["/posts/1/edit", length + 1]);
  await page.keyboard.press("Escape");
  await expect.poll(address).toEqual(["/posts", length + 1]);
  await click(EDIT_1);
  await page.fill("[name=title]", "First");
  await click("#save");
  expect([await address(), paths().at(-1), await page.textContent("#post1 b")]).toEqual([
    ["/posts", length + 1],
    "GET /posts",
    "First",
  ]);
});
