import { expect, onTestFinished, test } from "vitest";
import { serve } from "../../../../test/support/server.js";
import { gate, open, redirect, sent, typed } from "./support.js";

const FILE = { name: "cat.png", mimeType: "image/png", buffer: Buffer.alloc(300_000, "x") };

/** A second server, which lets any page call it. */
async function otherOrigin() {
  const headers = { "access-control-allow-origin": "*", "access-control-allow-headers": "*" };
  const other = await serve({ "/x/part": { headers, body: '<a id="far" href="/home">far</a>' } });
  onTestFinished(() => other.close());
  return other;
}

test("a form sends what the browser would, whatever its fields are named", async () => {
  const fields = `<input name="action" value="a b"><input name="method" value="é&"><input name="elements">
    <input name="closest"><input name="classList"><input name="id" value="7"><input name="off" disabled>
    <input type="checkbox" name="no"><textarea name="t">1\n2</textarea><input type="file" name="f">
    <select name="s" multiple><option selected>x<option selected>y</select>
    <button id="save" name="do" value="save">Save</button>
    <button id="find" name="do" value="find" formmethod="get" formaction="/other?dropped=1">Find</button>`;
  const form = (classes) =>
    `<form class="${classes}" action="/save?kept=1" method="post" data-swap="none">${fields}</form>`;
  const routes = { "/save": { status: 204 }, "/other": { status: 204 } };
  const native = await open(form(""), routes);
  const { click, server } = await open(form("fn-ajaxLoader"), routes);
  for (const [index, button] of ["#save", "#find"].entries()) {
    await click(button);
    await native.page.click(button, { noWaitAfter: true });
    await expect.poll(() => native.server.requests.length).toBe(index + 1);
  }
  expect(sent(server)).toEqual(sent(native.server));
  expect(sent(server)[0]).toContain("POST /save?kept=1 action=a+b&method=%C3%A9%26");
});

test("validation, formnovalidate, formenctype and a button with a loader of its own", async () => {
  const { page, click, count, server, html } = await open(
    `<form class="fn-ajaxLoader" action="/save" method="post" data-swap="none"><input name="a" required>
      <button id="save">Save</button><button id="draft" formnovalidate formenctype="multipart/form-data">Draft</button>
      <button id="own" class="fn-ajaxLoader" name="preview" value="1" data-target="#out">Preview</button></form><p id="out"></p>`,
    { "/save": "shown" },
  );
  await page.click("#save");
  await page.click("#own");
  expect(await count("before_load")).toBe(0);
  await click("#draft");
  expect(server.requests[0].headers["content-type"]).toMatch(/^multipart/);
  await page.fill("[name=a]", "x");
  await click("#own");
  expect(sent(server).slice(1)).toEqual(["POST /save a=x&preview=1"]);
  expect(await html("#out")).toBe("shown");
});

test("fields and buttons send their own value", async () => {
  const { page, loading, click, server } = await open(
    `<select class="fn-ajaxLoader" name="c" data-url="/x?c=old&k=1" data-swap="none"><option>a<option>b</select>
    <input id="box" class="fn-ajaxLoader" type="checkbox" name="on" data-url="/x" data-method="post" data-swap="none">
    <button class="fn-ajaxLoader" name="vote" value="up" data-url="/x" data-method=" Post " data-swap="none">Up</button>
    <svg width="20" height="20"><a class="fn-ajaxLoader" href="/x?svg" data-swap="none"><rect width="20" height="20"/></a></svg>`,
    { "/x": "" },
  );
  await loading(() => page.selectOption("select", "b"));
  await click("#box");
  await click("#box");
  await click("button");
  await click("rect");
  expect(sent(server)).toEqual(["GET /x?k=1&c=b", "POST /x on=on", "POST /x", "POST /x vote=up", "GET /x?svg"]);
});

test("a 302 never passes DELETE or PUT on, and realMethod sends the verb", async () => {
  const { click, server } = await open(
    `<a id="a" class="fn-ajaxLoader" href="/item" data-method="delete" data-swap="none">a</a>
    <form class="fn-ajaxLoader" action="/item" method="put" data-swap="none"><button name="n" value="1">b</button></form>
    <a id="c" class="fn-ajaxLoader" href="/real" data-method="delete" data-real-method data-swap="none">c</a>`,
    { "/item": redirect("/list"), "/real": redirect("/list", 303), "/list": "list" },
  );
  for (const control of ["#a", "button", "#c"]) await click(control);
  expect(sent(server)).toEqual([
    ...["POST /item _method=DELETE", "GET /list", "POST /item n=1&_method=PUT", "GET /list"],
    ...["DELETE /real", "GET /list"],
  ]);
});

test("the CSRF tokens of Rails, Laravel and Django go with writes, and are read afresh", async () => {
  const { page, click, server } = await open(
    `<a id="w" class="fn-ajaxLoader" href="/x" data-method="post">w</a><a id="r" class="fn-ajaxLoader" href="/x">r</a>
    <input type="hidden" name="csrfmiddlewaretoken" value="field">`,
    { "/x": { status: 204 } },
    { head: '<meta name="csrf-token" content="meta">' },
  );
  await click("#w");
  const cookies = { not_csrftoken: "no", csrftoken: "django", "XSRF-TOKEN": "laravel%3D" };
  await page
    .context()
    .addCookies(Object.entries(cookies).map(([name, value]) => ({ name, value, url: server.origin })));
  await click("#w");
  await click("#r");
  const names = ["x-requested-with", "x-csrf-token", "x-csrftoken", "x-xsrf-token"];
  expect(server.requests.map(({ headers }) => names.map((name) => headers[name]))).toEqual([
    ["XMLHttpRequest", "meta", "field", undefined],
    ["XMLHttpRequest", "meta", "django", "laravel="],
    ["XMLHttpRequest", undefined, undefined, undefined],
  ]);
});

test("each write has a key of its own, which the browser's resends share, and so does a retry after no response", async () => {
  const { click, server } = await open(`<a class="fn-ajaxLoader" href="/x" data-method="post">w</a>`, {
    "/x": (_, response) => void response.destroy(),
  });
  const keys = () => [...new Set(server.requests.map(({ headers }) => headers["idempotency-key"]))];
  await click("a");
  server.routes["/x"] = { status: 204 };
  await click("a");
  expect(keys()).toHaveLength(1);
  await click("a");
  expect(keys()).toEqual(Array(2).fill(expect.stringMatching(/^"[\d-]+"$/)));
});

test("another origin, javascript: and data: are refused, whatever the markup says", async () => {
  const other = await otherOrigin();
  const urls = [`${other.origin}/x/part`, "javascript:window.ran=1", "data:text/html,hi"];
  const loosened = `data-origins="${other.origin}" data-ajax-loader='{"settings":{"origins":["${other.origin}"]}}'`;
  const { page, click, takeErrors, count } = await open(
    urls.map((url, index) => `<a id="a${index}" class="fn-ajaxLoader" href="${url}" ${loosened}>link</a>`).join(" "),
    {},
    { csp: false },
  );
  for (const index of urls.keys()) await click(`#a${index}`);
  expect(await takeErrors()).toEqual(urls.map((url) => expect.stringContaining(`${url} was refused`)));
  expect([await count("failed"), other.requests, await page.evaluate("window.ran")]).toEqual([3, [], undefined]);
});

test("the token reaches no other origin: allowed, set by a listener, or by a redirect", async () => {
  const other = await otherOrigin();
  const far = `${other.origin}/x/part`;
  const { page, click, details, takeErrors } = await open(
    `<a id="direct" class="fn-ajaxLoader" href="${far}" data-method="post" data-target="#out">a</a>
    <a id="changed" class="fn-ajaxLoader" href="/here" data-method="post" data-target="#out">b</a>
    <a id="bounced" class="fn-ajaxLoader" href="/bounce" data-method="post" data-target="#out">c</a>
    <form class="fn-ajaxLoader" action="/bounce" method="post"><input type="file" name="f"><button>d</button></form><p id="out"></p>`,
    { "/bounce": redirect(far) },
    {
      csp: false,
      head: '<meta name="csrf-token" content="secret">',
      script: `fnbus.bus.on("request", (event) => { if (event.target.id === "changed") event.detail.url = "${far}"; });`,
    },
  );
  await click("#changed");
  await page.setInputFiles("[type=file]", FILE);
  await click("button");
  expect(await takeErrors()).toEqual([expect.stringContaining("refused"), expect.stringContaining("refused")]);

  await page.evaluate((origin) => fnbus.AjaxLoader.settings.origins.push(`${origin}/`), other.origin);
  for (const link of ["#direct", "#changed", "#bounced"]) await click(link);
  expect(await details("saved", "url")).toEqual([far, far]);
  expect(await page.getAttribute("#far", "href")).toBe(`${other.origin}/home`);
  expect(JSON.stringify(other.requests)).not.toMatch(/secret|csrf/i);
});

test("a file goes as multipart, with progress and the token", async () => {
  const upload = gate();
  const { page, loading, html, stuck } = await open(
    `<form class="fn-ajaxLoader" action="/up" data-method="patch" data-target="#out"><input type="file" name="picture">
      <progress data-ajax-loader-part="progress" max="100" value="0"></progress><button>Send</button></form><p id="out"></p>`,
    { "/up": upload.route },
    {
      head: '<meta name="csrf-token" content="secret"><meta name="csrf-param" content="authenticity_token">',
      script: `fnbus.bus.on("uploading", (event) => (window.last = event.detail));`,
    },
  );
  await page.setInputFiles("[type=file]", FILE);
  await page.click("button");
  const { request, answer } = await upload.arrived();
  expect(request.body.replace(FILE.buffer.toString(), "CONTENT")).toMatch(
    /filename="cat.png".*CONTENT.*"authenticity_token"\s+secret.*"_method"\s+PATCH/s,
  );
  const total = Number(request.headers["content-length"]);
  await expect.poll(() => page.evaluate("window.last")).toEqual({ loaded: total, total });
  await page.waitForSelector(".fnbus-progress-known");
  expect(await page.locator("progress").evaluate((meter) => meter.value)).toBe(100);
  await loading(() => answer(typed("text/html; charset=iso-8859-1", Buffer.from("reçu", "latin1"))));
  expect([await html("#out"), await stuck()]).toEqual(["reçu", 0]);
  expect(await page.locator("progress").evaluate((meter) => meter.value)).toBe(0);
});

test("what is meant for the browser is left to it", async () => {
  const { page, count } = await open(
    `<a id="plain" class="fn-ajaxLoader" href="/x">a</a><a id="blank" class="fn-ajaxLoader" href="/x" target="_blank">b</a>
    <a id="file" class="fn-ajaxLoader" href="/x" download>c</a>
    <form class="fn-ajaxLoader" action="/x"><button id="tab" formtarget="_blank">d</button><button id="shut" formmethod="dialog">e</button></form>
    <div class="fn-ajaxLoader"><a id="hash" href="#top">f</a><a id="mail" href="mailto:a@example.com">g</a>
      <a id="ujs" href="/x" data-method="delete">h</a><p data-fn-ignore><a id="visitor" href="/x">i</a></p></div>`,
    {},
    {
      script: `window.left = [];
        for (const type of ["click", "submit"]) addEventListener(type, (event) => {
          if (type === "click" && event.target.form) return;
          left.push(!event.defaultPrevented);
          event.preventDefault();
        });`,
    },
  );
  for (const key of ["Control", "Meta", "Shift", "Alt"]) await page.click("#plain", { modifiers: [key] });
  await page.dispatchEvent("#plain", "click", { button: 1 });
  for (const id of ["blank", "file", "tab", "shut", "hash", "mail", "ujs", "visitor"]) await page.click(`#${id}`);
  expect(await page.evaluate("left")).toEqual(Array(13).fill(true));
  expect(await count("before_load")).toBe(0);
});

test("request can be changed, cancelled and held; a cancelled click loads nothing", async () => {
  const { page, click, loading, server, stuck, count } = await open(
    `<a class="fn-ajaxLoader" href="/x" data-method="put" data-swap="none">go</a>`,
    { "/x": "", "/y": "" },
    { script: `fnbus.bus.on("request", (event) => listener(event));` },
  );
  await page.evaluate(() => {
    window.listener = ({ detail }) => Object.assign(detail, { url: "/y", headers: { "X-Mine": "1" }, body: "{}" });
  });
  await click("a");
  expect(server.requests[0].headers).toMatchObject({ "x-mine": "1", "x-http-method-override": "PUT" });
  await page.evaluate(() => void (window.listener = (event) => event.preventDefault()));
  await click("a");

  await page.evaluate(() => void (window.listener = (event) => event.waitUntil(new Promise((go) => (window.go = go)))));
  await page.dblclick("a");
  await loading(() => page.evaluate("go(false)"));
  await page.click("a");
  await loading(() => page.evaluate("go(true)"));
  expect(sent(server)).toEqual(["POST /y {}", "POST /x _method=PUT"]);

  await page.evaluate(() => addEventListener("click", (event) => event.preventDefault(), true));
  await page.click("a");
  expect([await count("before_load"), await count("failed"), await stuck()]).toEqual([4, 0, 0]);
});

test("a link that rails-ujs also wants is sent once", async () => {
  const { page, click, server } = await open(
    `<a id="ours" class="fn-ajaxLoader" href="/x" data-method="delete">a</a>
    <a id="theirs" class="fn-ajaxLoader" href="/x" data-method="delete" data-confirm="Sure?">b</a>`,
    { "/x": { status: 204 } },
    {
      // As rails-ujs does, this stand-in listens on the document and ignores defaultPrevented.
      script: `window._rails_loaded = true; window.handled = [];
        document.addEventListener("click", (event) => { handled.push(event.target.id); event.preventDefault(); });`,
    },
  );
  await page.click("#theirs");
  await click("#ours");
  expect([await page.evaluate("handled"), sent(server)]).toEqual([["theirs"], ["POST /x _method=DELETE"]]);
});
