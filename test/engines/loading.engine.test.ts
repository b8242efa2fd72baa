import { expect, test } from "vitest";
import { pageHtml } from "../support/page.js";
import { openPage } from "./open.js";

test("ajaxLoader: a link puts bare rows in a table, and Back undoes a push", async () => {
  const { page, until, untilShown } = await openPage({
    body: `<a class=fn-ajaxLoader href="/rows" data-target=tbody data-push>Next</a><table><tbody><tr><td>one</td></tr></tbody></table>`,
    routes: { "/rows": "<tr><td>two</td></tr>" },
  });
  await page.click("a");
  await untilShown("td").toEqual(["two"]);
  await until("location.pathname").toBe("/rows");
  await page.evaluate("void setTimeout(() => history.back())");
  await untilShown("td").toEqual(["one"]);
});

test("ajaxLoader: Forward gives the right page, though it comes before the scripts that Back has asked for", async () => {
  // The page that Back loads goes forward first, and only then asks for fnbus.
  const script = `
    const start = () => document.head.append(Object.assign(document.createElement("script"), { src: "/fnbus.global.js" }));
    if (!history.state) start();
    else addEventListener("load", () => {
      addEventListener("popstate", start, { once: true });
      setTimeout(() => history.forward());
    });`;
  const { page, until, untilShown } = await openPage({
    body: '<a class=fn-ajaxLoader href="/next" data-target=p data-push>Next</a><p>first</p>',
    scripts: [],
    script,
    routes: { "/next": ({ headers }) => (headers["x-requested-with"] ? "part" : pageHtml({ body: "<p>whole</p>" })) },
  });
  await until("Boolean(window.fnbus?.instance(document.querySelector('a'), 'ajaxLoader'))").toBe(true);
  await page.click("a");
  await untilShown("p").toEqual(["part"]);
  await page.evaluate("void setTimeout(() => history.back())");
  await untilShown("p").toEqual(["whole"]);
});

test("ajaxLoader: a morph keeps the focus and the text, and toast shows a failure", async () => {
  const field =
    '<input id=q name=q class=fn-ajaxLoader data-url="/find" data-trigger=input data-target=main data-swap=morph>';
  const { page, server, until, untilShown } = await openPage({
    body: `<main>${field}<p></p></main><div class=fn-toast></div>`,
    routes: { "/find": ({ url }) => `${field}<p>${url.searchParams.get("q")}</p>` },
  });
  await page.type("#q", "ab");
  await untilShown("main p").toEqual(["ab"]);
  await until("[document.activeElement.id, q.value, q.selectionStart]").toEqual(["q", "ab", 2]);
  server.routes["/find"] = { status: 403, headers: { "content-type": "text/plain" }, body: "Not for you" };
  await page.keyboard.type("c");
  await until("document.body.innerText").toContain("Not for you");
});

test("ajaxLoader, overlay and autosave: an edit is put aside, refused, then saved", async () => {
  const form = (
    value,
    error = "",
  ) => `<form class="fn-ajaxLoader fn-autosave" method=post action="/items/1" data-target="#name">
    <label>Name <input name=name value="${value}" ${error && "aria-invalid=true"}></label><p>${error}</p><button>Save</button></form>`;
  const { page, until, untilShown } = await openPage({
    body: `<p id=name>Old</p><a id=edit class="fn-ajaxLoader fn-overlay" href="/items/1/edit">Edit</a>`,
    routes: {
      "/items/1/edit": form(""),
      "/items/1": ({ body }) => (body === "name=New" ? "New" : { status: 422, body: form("Ne", "Too short") }),
    },
  });
  const edit = async (value) => {
    await page.click("#edit");
    await until("document.querySelector('dialog:modal input')?.value").toBe(value);
    await page.focus("dialog input");
    await page.keyboard.press("End");
  };
  await edit("");
  await page.keyboard.type("Ne");
  await page.keyboard.press("Escape");
  await until("[document.forms.length, document.activeElement.id]").toEqual([0, "edit"]);

  await edit("Ne");
  await page.keyboard.press("Enter");
  await untilShown("form p").toEqual(["Too short"]);
  await until("document.activeElement.name").toBe("name");
  await page.keyboard.press("End");
  await page.keyboard.type("w");
  await page.keyboard.press("Enter");
  await untilShown("#name").toEqual(["New"]);
  await until("[document.forms.length, localStorage.length]").toEqual([0, 0]);
});

test("confirm: nothing is sent until the answer is yes", async () => {
  const { page, server, until, untilShown } = await openPage({
    body: `<a id=drop class="fn-ajaxLoader fn-confirm" href="/items/1" data-method=delete data-swap=remove data-confirm="Sure?">Delete</a>`,
    routes: { "/items/1": { status: 204 } },
  });
  const ask = () => page.click("#drop").then(() => until("document.activeElement.textContent").toBe("Cancel"));
  await ask();
  await page.keyboard.press("Escape");
  await untilShown("dialog").toEqual([]);
  await ask();
  expect(server.requests).toEqual([]);
  await untilShown("dialog button:not(:focus)").toEqual(["OK"]);
  await page.click("dialog button:not(:focus)");
  await untilShown("#drop").toEqual([]);
  expect(server.requests).toMatchObject([{ method: "POST", body: "_method=DELETE" }]);
});

test("preload: fetches its images and tells of those that fail", async () => {
  const { until } = await openPage({
    body: '<div class=fn-preload data-folder="/slides" data-count=2 data-extension=svg></div>',
    routes: { "/slides/1.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>' },
    script: 'fnbus.bus.on("completed.preload", ({ detail }) => (window.outcome = detail))',
  });
  await until("window.outcome").toMatchObject({
    loaded: [expect.stringContaining("/slides/1.svg")],
    failed: [expect.stringContaining("/slides/2.svg")],
  });
});

test("ajaxLoader: a frame edits a record on a server that answers with whole pages", async () => {
  let title = "Old";
  const link = '<a id=edit class="fn-ajaxLoader fn-overlay" href="/edit" data-frame data-refresh="#list">Edit</a>';
  const whole = (main) => `<!doctype html><nav>Menu</nav><main>${main}</main>`;
  const form = (value, errors = "") =>
    whole(`<form method=post action="/edit">${errors}<input name=title value="${value}"><button>Save</button></form>`);
  const { page, server, until, untilShown } = await openPage({
    body: `<p id=list>${title}</p>${link}`,
    routes: {
      "/edit": ({ method, body }) => {
        const sent = new URLSearchParams(body).get("title");
        if (method === "GET") return form("");
        if (sent.length < 2) return form(sent, "<ul class=errorlist><li>Too short</li></ul>");
        title = sent;
        return { status: 302, headers: { location: "/shown" } };
      },
      "/shown": whole("<p id=notice>Updated.</p>"),
    },
  });
  server.routes["/"] = () => whole(`<p id=list>${title}</p>`);
  await page.click("#edit");
  await untilShown("dialog button:not([aria-label])").toEqual(["Save"]);
  await page.type("dialog input", "a");
  await page.keyboard.press("Enter");
  await untilShown("dialog .errorlist").toEqual(["Too short"]);
  await until("document.activeElement.name").toBe("title");
  await page.keyboard.press("End");
  await page.keyboard.type("b");
  await page.keyboard.press("Enter");
  await untilShown("#list").toEqual(["ab"]);
  await untilShown("dialog, nav").toEqual([]);
  await untilShown(".fnbus-notice").toEqual(["Updated."]);
  const writes = server.requests.filter(({ method }) => method === "POST");
  expect(writes.map(({ headers }) => headers.referer)).toEqual([`${server.origin}/edit`, `${server.origin}/edit`]);
});

test("ajaxLoader: a late listener fills a field, and an upload's redirect to its own URL is seen", async () => {
  const { page, server, until } = await openPage({
    body: '<form class=fn-ajaxLoader method=post action="/send"><input type=file name=f><input name=t><button>Send</button></form>',
    routes: {
      "/send": ({ method }) =>
        method === "POST" ? { status: 303, headers: { location: "/send" } } : "<!doctype html><h1>Sent</h1>",
    },
  });
  await page.evaluate(() => {
    const { f, t } = document.forms[0];
    const chosen = new DataTransfer();
    chosen.items.add(new File(["content"], "a.txt"));
    f.files = chosen.files;
    document.addEventListener("submit", () => (t.value = "late"));
  });
  await page.click("button");
  await until("[location.pathname, document.body.innerText.trim()]").toEqual(["/send", "Sent"]);
  expect(server.requests[0].body).toMatch(/filename="a.txt".*content.*late/s);
});

test("ajaxLoader: an answer is parsed for its place, and a kept element outlives the swap", async () => {
  const { page, until } = await openPage({
    body: `<a id=draw class=fn-ajaxLoader href="/shape" data-target="#shapes">Draw</a><svg><g id=shapes></g></svg>
      <a id=swap class=fn-ajaxLoader href="/part" data-target=main>Swap</a><main><b id=kept data-fn-keep>Mine</b></main>`,
    routes: {
      "/shape": "<circle r=5 />",
      "/part": '<b id=kept data-fn-keep>Theirs</b><p id=host><template shadowrootmode="open">Inside</template></p>',
    },
  });
  await page.click("#draw");
  await until("shapes.firstChild instanceof SVGCircleElement").toBe(true);
  await page.click("#swap");
  await until("[kept.textContent, window.host?.shadowRoot?.textContent]").toEqual(["Mine", "Inside"]);
});
