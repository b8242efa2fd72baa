// How a POST ended, told from responses that say nothing about it on purpose.
import { expect, onTestFinished, test } from "vitest";
import { serve } from "../../../../test/support/server.js";
import { openAuto, redirect, sent, wholePage } from "./support.js";

const FILE = { name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("a") };

const form = (inner, attributes = "") =>
  `<form class="fn-ajaxLoader" action="/save" method="post" ${attributes}>${inner}<button id="save">Save</button></form>`;

test("a form's second step is shown, though it asks for a password", async () => {
  const { page, click, count } = await openAuto(form('<input name="user">'), {
    "/save": form('<input type="password" name="pw">').replace("/save", "/second"),
  });
  await click("#save");
  expect([await page.locator("[name=pw]").count(), await count("failed")]).toEqual([1, 0]);
});

test("error marks inside a hidden element count for nothing, unless the user can open it", async () => {
  const guarded = (inner) => form(`<input name="a">${inner}`).replace("fn-ajaxLoader", "fn-ajaxLoader fn-guard");
  const errors = '<ul class="errorlist"><li>Needed</li></ul>';
  const { page, click, server, count } = await openAuto(guarded(`<div hidden>${errors}</div>`), {
    "/save": guarded(`<div class="d-none"><div>${errors}</div></div>`),
  });
  const isChanged = () => page.evaluate("fnbus.instance(document.forms[0], 'guard')?.isChanged");
  await expect.poll(isChanged).toBe(false);
  await click("#save");
  expect([await count("saved"), await isChanged()]).toEqual([1, false]);
  server.routes["/save"] = guarded(`<a href="#more">More</a><div id="more" hidden>${errors}<input name="b"></div>`);
  await click("#save");
  expect(await count("saved")).toBe(1);
});

const LINK = '<a id="edit" class="fn-ajaxLoader fn-overlay" href="/edit" data-frame data-refresh="#list">Edit</a>';
const editor = (inner = "", attributes = "") =>
  `<form action="/save" method="post" ${attributes}><input name="title">${inner}<button id="save">Save</button></form>`;

/** The README's link, opened and typed in. `top` stands on each of the site's pages. */
async function openFrame({ inner = "", top = () => "", routes = {}, ...options } = {}) {
  const site = { version: 1, flash: "" };
  const layout = (main) => {
    const { flash } = site;
    site.flash = "";
    return wholePage(`<nav>Menu</nav>${top()}${flash}<main>${main}</main>`);
  };
  const list = () => `<p id="list">v${site.version}</p>${LINK}`;
  const opened = await openAuto(top() + list(), { "/edit": () => layout(editor(inner)), ...routes }, options);
  const { page, server, click } = opened;
  server.routes["/"] = () => layout(list());
  await click("#edit");
  await page.fill("[name=title]", "Typed");
  /** A route that stores, or not, and then redirects with a message. */
  const leadsTo = (url, flash, stores) => () => {
    Object.assign(site, { flash, version: site.version + (stores ? 1 : 0) });
    return redirect(url);
  };
  const state = async () => ({
    saved: await opened.count("saved"),
    list: await page.textContent("#list"),
    text: await page.$$eval("dialog [name=title]", (fields) => fields[0]?.value),
  });
  return { ...opened, site, layout, leadsTo, state };
}

test.each(["", "hidden"])(
  "a save that leads to a page with that form (%s) and a success message ends the frame",
  async (how) => {
    const { click, server, layout, leadsTo, state, details } = await openFrame();
    server.routes["/save"] = leadsTo("/show", '<div class="flash notice">Updated.</div>', true);
    server.routes["/show"] = () => layout(editor("", how));
    await click("#save");
    expect(await state()).toEqual({ saved: 1, list: "v2", text: undefined });
    expect(await details("decided", "because")).toEqual(["a success message is new"]);
  },
);

test("a link that changes something and leads back ends the frame, and refreshes", async () => {
  const { click, server, leadsTo, state, notices } = await openFrame({
    inner: '<a id="trash" href="/trash">Trash</a>',
  });
  server.routes["/trash"] = leadsTo("/?trashed=1", '<div class="notice updated">Moved to the Trash.</div>', true);
  await click("#trash");
  expect(await state()).toEqual({ saved: 1, list: "v2", text: undefined });
  await expect.poll(notices).toEqual(["Moved to the Trash."]);
});

test("a Cancel that is a submit button ends the frame unsaved", async () => {
  const { click, server, layout, state } = await openFrame({
    inner: '<button id="no" name="do[cancel]">Cancel</button>',
  });
  Object.assign(server.routes, { "/save": redirect("/show"), "/show": layout("Text") });
  await click("#no");
  expect(await state()).toEqual({ saved: 0, list: "v1", text: undefined });
});

test("a refusal by redirect keeps the text, and its notice goes with the next good save", async () => {
  const { click, server, leadsTo, state, notices } = await openFrame();
  for (const names of ["notice notice-error", "notification is-danger"]) {
    server.routes["/save"] = leadsTo("/", `<div class="${names}">Locked.</div>`);
    await click("#save");
    expect([await state(), await notices()]).toEqual([{ saved: 0, list: "v1", text: "Typed" }, ["Locked."]]);
  }
  server.routes["/save"] = leadsTo("/", "", true);
  await click("#save");
  expect([await state(), await notices()]).toEqual([{ saved: 1, list: "v2", text: undefined }, []]);
});

test("the same refusal as the page beneath shows is a refusal still", async () => {
  const refusal = '<div class="alert alert-danger">Locked.</div>';
  const { page, click, server, leadsTo, state } = await openFrame();
  await page.evaluate((html) => document.body.insertAdjacentHTML("afterbegin", html), refusal);
  server.routes["/save"] = leadsTo("/", refusal);
  await click("#save");
  expect(await state()).toEqual({ saved: 0, list: "v1", text: "Typed" });
});

test("a red banner on every page has no effect, though its words change or it was dismissed", async () => {
  let days = 9;
  const top = () => `<div id="trial" class="alert alert-danger">${days--} days left</div>`;
  const guarded = editor("", 'class="fn-ajaxLoader fn-guard" data-refresh="#list"').replace('"save"', '"own"');
  const framed = await openFrame({ top });
  await framed.page.$eval("#trial", (banner) => banner.remove());
  framed.server.routes["/save"] = framed.leadsTo("/", "", true);
  await framed.click("#save");
  expect([await framed.state(), await framed.notices()]).toEqual([{ saved: 1, list: "v2", text: undefined }, []]);

  const list = () => `${top()}<p id="list"></p>${guarded}`;
  const { page, click, server, count } = await openAuto(list(), { "/save": redirect("/") });
  expect(await page.evaluate("fnbus.instance(document.forms[0], 'guard').isChanged")).toBe(false);
  server.routes["/"] = () => wholePage(list());
  await click("#own");
  expect(await count("saved")).toBe(1);
});

test("a redirect back to a form with the site's own error class keeps the text and the file", async () => {
  const { page, click, server, layout, state } = await openFrame({ inner: '<input type="file" name="photo">' });
  await page.setInputFiles("[type=file]", FILE);
  server.routes["/save"] = redirect("/edit");
  server.routes["/edit"] = layout(editor('<i class="oops">Too short</i><input type="file" name="photo">'));
  await click("#save");
  expect([await state(), await page.textContent(".oops")]).toEqual([
    { saved: 0, list: "v1", text: "Typed" },
    "Too short",
  ]);
  expect(await page.$eval("[type=file]", ({ files }) => files[0].name)).toBe("a.txt");
});

test("only messages become notices, and a link in one is rebuilt if it is safe", async () => {
  const { page, click, server, leadsTo, notices } = await openFrame({ csp: false });
  const flash = `<b class="flash-sale">Sale</b><b id="flashcard-1">Card</b>
    <p class="text-sm text-green-600">Stored. <a href="/7" onclick="x()">View it</a> or <a href="javascript:x()">undo</a>.</p>`;
  server.routes["/save"] = leadsTo("/", flash, true);
  await click("#save");
  expect(await notices()).toEqual(["Stored. View it or undo."]);
  expect(await page.$$eval(".fnbus-notice a", (links) => links.map((it) => it.outerHTML))).toEqual([
    `<a href="${server.origin}/7">View it</a>`,
  ]);
});

const signIn =
  '<form action="/login" method="post"><input name="user"><input type="password" name="pw"><button id="in">In</button></form>';

test.each([
  ["a sign-up form", "", "/register", signIn.replace("/login", "/register")],
  ["a closed dialog with a password field", "", "/show", `<dialog>${signIn}</dialog>`],
  [
    "signing in with the new password",
    '<input type="password" name="a"><input type="password" name="b" value="new">',
    "/login",
    signIn,
  ],
])("a save that leads to %s is a save", async (_, inner, path, content) => {
  const { click, server, layout, leadsTo, state } = await openFrame({ inner });
  server.routes["/save"] = leadsTo(path, inner && '<p id="notice">Your password was changed.</p>', true);
  server.routes[path] = () => layout(content);
  await click("#save");
  expect(await state()).toEqual({ saved: 1, list: "v2", text: undefined });
});

test.each([
  ["a one-time code", '<input name="otp_attempt">'],
  ["a question", '<input name="answer">'],
])(
  "signing in goes on through %s, and through a GET of the POST's URL, back to the form with its new token",
  async (_, field) => {
    const token = (value) => `<input type="hidden" name="post[_token]" value="${value}">`;
    const { page, click, server, layout, leadsTo, state } = await openFrame({ inner: token("old") });
    let isIn = false;
    Object.assign(server.routes, {
      "/save": ({ method }) =>
        method === "GET" ? { status: 405 } : isIn ? leadsTo("/", "", true)() : redirect("/login"),
      "/edit": () => (isIn ? layout(editor(token("new"))) : redirect("/login")),
      "/login": ({ method }) => (method === "GET" ? layout(signIn) : redirect("/second")),
      "/second": ({ method }) => {
        if (method === "GET") return layout(`<form method="post">${field}<button id="on">On</button></form>`);
        isIn = true;
        return redirect("/save");
      },
    });
    await click("#save");
    await page.fill("[name=pw]", "secret");
    await click("#in");
    await click("#on");
    expect(await state()).toEqual({ saved: 0, list: "v1", text: "Typed" });
    await click("#save");
    expect(await state()).toEqual({ saved: 1, list: "v2", text: undefined });
    expect(sent(server).findLast((line) => line.startsWith("POST"))).toContain("post%5B_token%5D=new");
  },
);

test("a 401 of bare words that are labelled HTML is shown in those words", async () => {
  const { click, server, notices } = await openFrame();
  server.routes["/save"] = { status: 401, body: "You need to sign in before continuing." };
  await click("#save");
  expect(await notices()).toEqual(["You need to sign in before continuing."]);
});

test("a POST whose redirect leads away or fails may have been saved, and its retry keeps its key", async () => {
  const other = await serve({ "/pay": "Pay" });
  onTestFinished(() => other.close());
  const { page, click, server, leadsTo, state, notices, warnings } = await openFrame({ csp: false });
  server.routes["/broken"] = { status: 500, body: wholePage("Oops") };
  for (const url of [`${other.origin}/pay`, "/broken"]) {
    server.routes["/save"] = leadsTo(url, "", true);
    await click("#save");
    expect([await state(), await notices()]).toEqual([
      { saved: 0, list: "v1", text: "Typed" },
      [expect.stringContaining("may have been saved")],
    ]);
  }
  const keys = server.requests
    .filter(({ method }) => method === "POST")
    .map(({ headers }) => headers["idempotency-key"]);
  expect(keys).toEqual([keys[0], keys[0]]);
  expect(warnings.join()).toContain("Fnbus-Redirect");
  await page.keyboard.press("Escape");
  await expect.poll(() => page.textContent("#list")).toBe("v3");
});

test.each(['role="main"', 'id="content"'])("with no <main>, the content is what has %s", async (attribute) => {
  const { page, click } = await openAuto(LINK, { "/edit": wholePage(`<ul><li>Menu</ul><div ${attribute}>Text</div>`) });
  await click("#edit");
  expect(await page.textContent(".fnbus-frame")).toBe("Text");
});

test("a frame in a layout with no content part does not load itself for ever", async () => {
  const box = '<div class="fn-ajaxLoader" data-url="/box" data-trigger="load" data-frame></div>';
  const { page, server, errors, takeErrors } = await openAuto("", { "/box": wholePage(`<p>Box</p>${box}`) });
  await page.evaluate((html) => document.body.insertAdjacentHTML("beforeend", html), box);
  await expect.poll(() => errors.join()).toContain("data-select");
  await takeErrors();
  expect(sent(server)).toEqual(["GET /box"]);
});

test("the developer is told once of scripts and styles that the frame leaves behind", async () => {
  const head = '<link rel="stylesheet" href="/fnbus.css"><script src="/inlines.js"></script>';
  const { page, click, warnings } = await openAuto(LINK, {
    "/edit": wholePage("Text").replace("</head>", `${head}</head>`),
  });
  await click("#edit");
  await page.keyboard.press("Escape");
  await click("#edit");
  expect(warnings).toEqual([expect.stringMatching(/such as \/inlines\.js.*"iframe"/)]);
});

test("a link that the page's own script handles is left to it", async () => {
  const { page, server, state } = await openFrame({
    inner: '<a id="add" href="/add">+</a><a id="remote" href="/remote" data-remote="true">More</a>',
    scripts: ["/node_modules/@rails/ujs/lib/assets/compiled/rails-ujs.js"],
    script: 'document.addEventListener("click", (event) => event.target.id === "add" && event.preventDefault());',
    routes: { "/remote": { status: 204 } },
  });
  server.requests.length = 0;
  await page.click("#add");
  await page.click("#remote");
  await expect
    .poll(() => server.requests.map(({ path, headers }) => [path, headers["fnbus-frame"]]))
    .toEqual([["/remote", undefined]]);
  expect((await state()).text).toBe("Typed");
});

test("an empty formaction means the URL that the form came from", async () => {
  const { click, server } = await openFrame({ inner: '<button id="here" formaction="">Here</button>' });
  await click("#here");
  expect(sent(server).at(-1)).toBe("POST /edit title=Typed");
});

test("a search that an input method commits is sent once", async () => {
  const { page, server, count } = await openAuto(
    '<input name="q" class="fn-ajaxLoader" data-url="/find" data-swap="none" data-fn-on="input->ajaxLoader.load debounce:50">',
    { "/find": "" },
  );
  const session = await page.context().newCDPSession(page);
  await page.focus("input");
  await session.send("Input.imeSetComposition", { text: "に", selectionStart: 1, selectionEnd: 1 });
  await expect.poll(() => count("before_load")).toBe(1);
  await session.send("Input.insertText", { text: "日" });
  await expect.poll(() => count("after_load")).toBe(2);
  expect(sent(server)).toEqual([`GET /find?q=${encodeURIComponent("日")}`]);
});

const TURBO = { scripts: ["/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js"], csp: false };

test("with Turbo, a stream is rendered, and a form in a turbo-frame is the frame's", async () => {
  const { page, click, server, layout, state } = await openFrame(TURBO);
  const stream = (status, id, html) => ({
    status,
    headers: { "content-type": "text/vnd.turbo-stream.html" },
    body: `<turbo-stream action="update" target="${id}"><template>${html}</template></turbo-stream>`,
  });
  await page.keyboard.press("Escape");
  server.routes["/edit"] = layout(`<turbo-frame id="post"><p id="why"></p>${editor()}</turbo-frame><b id="done"></b>`);
  await page.evaluate(() => document.body.append(Object.assign(document.createElement("p"), { id: "news" })));
  await click("#edit");
  server.routes["/save"] = stream(422, "why", "Too short");
  await click("#save");
  await page.getByText("Too short").waitFor();
  server.routes["/save"] = stream(200, "news", "Streamed");
  await click("#save");
  await page.getByText("Streamed").waitFor();
  expect(await state()).toMatchObject({ saved: 1, text: undefined });
  expect(sent(server).filter((line) => line.startsWith("POST"))).toHaveLength(2);
});

test('with Turbo, a frame keeps its links, fetches each once, and leaves data-turbo="false" to the browser', async () => {
  const inner = '<a id="on" href="/edit?2">On</a><p data-turbo="false"><a id="out" href="/out">Out</a></p>';
  const { page, click, server } = await openFrame({ inner, ...TURBO, routes: { "/out": wholePage("Out") } });
  server.requests.length = 0;
  await page.hover("#on");
  // Turbo fetches a link after 100 ms under the pointer.
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 200)));
  await click("#on");
  await page.click("#out");
  await page.waitForURL("**/out");
  expect(server.requests.map(({ path, headers }) => [path, headers["sec-fetch-mode"]])).toEqual([
    ["/edit", "same-origin"],
    ["/out", "navigate"],
  ]);
});

test.each([
  [
    "markup",
    {
      head: '<meta name="fnbus-errors" content=".oops"><meta name="fnbus-flash" content=".say"><meta name="fnbus-content" content=".body"><meta name="fnbus-sign-in" content="/mail-me">',
    },
  ],
  [
    "code",
    {
      routes: {
        "/own.js":
          'fnbus.bus.on("class_loaded.ajaxLoader", ({ detail }) => Object.assign(detail.Class.conventions, { errors: ".oops", flash: ".say", content: ".body", signIn: "/mail-me" }));',
      },
      tail: '<script type="module" src="/own.js"></script>',
    },
  ],
])("a site states its conventions once, in %s", async (_, { head, routes, tail = "" }) => {
  const layout = (content, flash = "") => wholePage(`<nav>Menu</nav>${flash}<div class="body">${content}</div>`);
  const { page, click, server, details, notices } = await openAuto(
    LINK.replace('data-refresh="#list"', "") + tail,
    {
      "/edit": layout(editor()),
      "/mail-me": layout('<form method="post"><input name="email"><button id="in">In</button></form>'),
      "/show": layout("", '<p class="say">Done.</p>'),
      ...routes,
    },
    { head },
  );
  await click("#edit");
  expect(await page.locator("dialog nav").count()).toBe(0);
  server.routes["/save"] = layout(editor('<i class="oops">No</i>'));
  await click("#save");
  server.routes["/save"] = redirect("/mail-me");
  await click("#save");
  server.routes["/mail-me"] = redirect("/edit");
  await click("#in");
  server.routes["/save"] = redirect("/show");
  await click("#save");
  expect([await details("decided", "outcome"), await notices()]).toEqual([
    ["invalid", "signed out", "page", "saved"],
    ["Done."],
  ]);
});

test("a 422 of fields alone is no stale token, though a CSRF field is among them", async () => {
  const { page, click } = await openAuto(form('<input name="a">'), {
    "/save": {
      status: 422,
      body: '<input type="hidden" name="csrfmiddlewaretoken"><input name="a"><p id="why">No</p>',
    },
  });
  await click("#save");
  expect(await page.textContent("#why")).toBe("No");
});
