import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { STRICT_CSP } from "../../../../test/support/page.js";
import { open, redirect, typed, wholePage } from "./support.js";

const link = (id, attributes) => `<a id="${id}" class="fn-ajaxLoader" ${attributes}>${id}</a> `;

test("every swap", async () => {
  const target = (inner) => `<p class="t">${inner}</p>`;
  const outcomes = {
    inner: target("<b>new</b>"),
    outer: "<b>new</b>",
    append: target("old<b>new</b>"),
    prepend: target("<b>new</b>old"),
    before: `<b>new</b>${target("old")}`,
    after: `${target("old")}<b>new</b>`,
    morph: target("<b>new</b>"),
    remove: "",
    none: target("old"),
    outerHTML: "<b>new</b>",
  };
  const body = Object.keys(outcomes).map(
    (how) =>
      `${link(how, `href="/x" data-swap="${how}" data-target="#in-${how} .t"`)}<div id="in-${how}">${target("old")}</div>`,
  );
  const { click, html, stuck } = await open(body.join(""), { "/x": "<b>new</b>" });
  for (const [how, outcome] of Object.entries(outcomes)) {
    await click(`#${how}`);
    expect(await html(`#in-${how}`), how).toBe(outcome);
  }
  expect(await stuck()).toBe(0);
});

test("bare table parts and options, whole pages and select arrive whole", async () => {
  const { page, click, html } = await open(
    `${link("row", 'href="/tr" data-target="tbody" data-swap="append"')}${link("option", 'href="/option" data-target="select"')}
    ${link("page", 'href="/page" data-target="out"')}${link("pick", 'href="/page" data-target="#out" data-select=".pick"')}
    ${link("same", 'href="/page" data-target="#list" data-select="#list"')}${link("noisy", 'href="/noisy" data-target="#out"')}
    <table><tbody><tr><td>${link("cell", 'href="/td" data-target="closest td" data-swap="outer"')}</td></tr></tbody></table>
    <select></select><ul id="list"><li>old</li></ul><div id="out"></div>`,
    {
      "/tr": "\n<!-- row --><tr><td>1</td></tr>",
      "/td": "<td>a</td><td>b</td>",
      "/option": "<option>x<option>y",
      "/page": wholePage(
        '<i class="pick"><i class="pick">1</i></i><ul id="list"><li>new</li></ul><i class="pick">2</i>',
      ),
      "/noisy": `<b>Warning</b>${wholePage('<meta http-equiv="refresh" content="0;url=/gone"><base href="/gone/">text')}`,
    },
  );
  for (const id of ["row", "cell", "option", "same", "page"]) await click(`#${id}`);
  expect(await html("tbody")).toBe("<tr><td>a</td><td>b</td></tr>\n<!-- row --><tr><td>1</td></tr>");
  expect(await html("select")).toBe("<option>x</option><option>y</option>");
  expect(await html("body > #list")).toBe("<li>new</li>");
  expect(await page.textContent("#out")).toBe("1new2");
  await click("#pick");
  expect(await html("#out")).toBe('<i class="pick"><i class="pick">1</i></i><i class="pick">2</i>');
  await click("#noisy");
  expect([await html("#out"), await page.title()]).toEqual(["<b>Warning</b>text", "Test page"]);
});

test("mistakes in the markup are reported once, shown to the person, and empty nothing", async () => {
  const mistakes = {
    'href="/x" data-target="#out" data-select="#nope"': 'select "#nope" matches nothing',
    'href="/x" data-target="#nope"': 'the target "#nope" matches nothing',
    'href="/x" data-target="closest tr"': 'the target "closest tr" matches nothing',
    'href="/x" data-target="##"': "not a valid selector",
    'href="/x" data-select="##" data-method="post"': "not a valid selector",
    'href="/x" data-swap="inside"': 'there is no swap "inside"',
    'href="/x" data-method="po st"': "not an HTTP method",
    'href="http://"': "is not a URL",
    'href="#"': "there is nothing to load",
  };
  const links = Object.keys(mistakes).map((attributes, index) => link(`a${index}`, attributes));
  const { page, click, html, takeErrors, count, server } = await open(`${links.join("")}<p id="out">old</p>`, {
    "/x": "new",
  });
  for (const [index, message] of Object.values(mistakes).entries()) {
    await click(`#a${index}`);
    expect(await takeErrors()).toEqual([expect.stringMatching(`<a id="a${index}".*${message}`)]);
  }
  expect([await html("#out"), await count("failed"), server.requests.length]).toEqual(["old", links.length, 1]);
  expect(await page.textContent(".fnbus-notice")).toContain("Something went wrong");
});

test("204 and an empty answer to a write swap nothing, but remove removes", async () => {
  const { page, click, html, details } = await open(
    `${link("none", 'href="/204" data-method="post" data-target="#out"')}${link("head", 'href="/empty" data-method="post" data-target="#out"')}
    ${link("read", 'href="/empty" data-target="#out"')}<p id="out">old</p>
    <ul><li>${link("gone", 'href="/204" data-method="delete" data-target="closest li" data-swap="remove"')}</li><li id="next">next</li></ul>`,
    { "/204": { status: 204 }, "/empty": " " },
    {
      script: `document.addEventListener("saved.ajaxLoader", (event) => (window.wasInPage = event.target.isConnected));`,
    },
  );
  for (const id of ["none", "head", "gone"]) await click(`#${id}`);
  expect([await html("#out"), await page.textContent("ul")]).toEqual(["old", "next"]);
  expect(await details("saved", "status")).toEqual([204, 200, 204]);
  expect(await page.evaluate("[wasInPage, document.activeElement.id]")).toEqual([true, "next"]);
  await click("#read");
  expect(await html("#out")).toBe(" ");
});

test("JSON, text and downloads are never parsed as HTML", async () => {
  const disposition = `attachment; filename="x.html"; filename*=UTF-8''r%C3%A9sum%C3%A9+1.html`;
  const { page, click, html, details, takeErrors } = await open(
    `${["json", "text", "file", "broken"].map((id) => link(id, `href="/${id}" data-method="post" data-target="#out"`)).join("")}<p id="out">old</p>`,
    {
      "/json": typed("application/vnd.api+json", '\ufeff{"name":"<b>é</b>"}'),
      "/text": typed("text/plain", "<b>1 < 2</b>"),
      "/file": { headers: { "content-disposition": disposition }, body: "<b>file</b>" },
      "/broken": typed("application/json", "<b>Warning</b>{}"),
    },
  );
  await click("#json");
  expect(await details("saved", "json")).toEqual([{ name: "<b>é</b>" }]);
  const [download] = await Promise.all([page.waitForEvent("download"), click("#file")]);
  expect(download.suggestedFilename()).toBe("résumé+1.html");
  expect((await (await download.createReadStream()).toArray()).join("")).toBe("<b>file</b>");
  await click("#broken");
  expect([await html("#out"), await takeErrors()]).toEqual(["old", [expect.stringContaining("broken JSON")]]);
  await click("#text");
  expect(await html("#out")).toBe("&lt;b&gt;1 &lt; 2&lt;/b&gt;");
});

test("a declared charset is honoured, and a missing one is not guessed in silence", async () => {
  const latin = (text) => Buffer.from(text, "latin1");
  const cases = [
    ["text/html; charset=ISO-8859-1", latin("caf\xe9 \x80"), "café €"],
    ['text/html;Charset="Shift_JIS"', latin("\x93\xfa\x96\x7b"), "日本"],
    ["text/html", latin('<!-- <meta charset="koi8-r"> --><meta charset=windows-1251>\xe4\xe0'), "да"],
    [
      "text/html",
      latin(wholePage('<meta http-equiv="Content-Type" content="text/html; charset=iso-8859-2">\xb3')),
      "ł",
    ],
    ["text/html; charset=iso-8859-1", Buffer.from("\ufeffcafé"), "café"],
    ["text/html; charset=utf-8", Buffer.from("\ufeff<b>café</b>", "utf16le"), "café"],
    ["text/html; charset=utf8mb4", Buffer.from("café"), "café"],
    ["text/html", Buffer.from('<meta charset="utf-16">café'), "café"],
    ["text/plain; charset=windows-1252", latin("caf\xe9"), "café"],
    ["text/html", latin("caf\xe9"), "caf\ufffd"],
    ["text/html; charset=utf-8", latin("\xc3\xa9 \xe9!"), "é \ufffd!"],
  ];
  const { page, click, server } = await open(`${link("go", 'href="/x" data-target="#out"')}<p id="out"></p>`);
  const warnings = [];
  page.on("console", (message) => message.type() === "warning" && warnings.push(message.text()));
  for (const [type, bytes, text] of cases) {
    server.routes["/x"] = typed(type, bytes);
    await click("#go");
    expect(await page.textContent("#out"), type).toBe(text);
  }
  expect(warnings).toEqual(Array(2).fill(expect.stringMatching(/x is not valid utf-8. Name its real charset/i)));
});

test("relative URLs are resolved against the answer's URL, or its base", async () => {
  const { page, click, server } = await open(`${link("go", 'href="/old" data-target="#out"')}<div id="out"></div>`, {
    "/old": redirect("/a/b/part?x=1"),
    "/a/b/part": `<a href="../up"></a><a href="?page=2"></a><a href="#top"></a><a href="/root"></a><a href="mailto:a@example.com"></a>
      <img src="i.png"><source srcset="s.png 1x,t,u.png 2x, data:image/png;base64,AA 3x"><form></form>
      <button formaction="do" class="fn-ajaxLoader" data-url="more"></button>`,
  });
  const urls = () =>
    page.$$eval("#out *", (all) =>
      all.flatMap((element) =>
        [...element.attributes]
          .filter(({ name }) => name !== "class")
          .map(({ value }) => value.replaceAll(location.origin, "")),
      ),
    );
  await click("#go");
  expect(await urls()).toEqual([
    ...["/a/up", "/a/b/part?page=2", "#top", "/root", "mailto:a@example.com", "/a/b/i.png"],
    ...["/a/b/s.png 1x,/a/b/t,u.png 2x, data:image/png;base64,AA 3x", "/a/b/part?x=1", "/a/b/do", "/a/b/more"],
  ]);
  await expect
    .poll(() => server.requests.filter(({ path }) => path.endsWith(".png")).map(({ path }) => path))
    .toEqual(["/a/b/i.png"]);
  server.routes["/old"] = '<!doctype html><base href="/base/"><a href="x"></a>';
  await click("#go");
  expect(await urls()).toEqual(["/base/x"]);
});

test("scripts run only when asked, then once and in order, also through a morph", async () => {
  const answer = `<p id="new"></p><script src="first.js"></script><script id="s">ran.push(!!document.getElementById("new"))</script>
    <script type="application/json">{}</script><div data-fn-ignore><script>ran.push("visitor")</script></div>`;
  const { page, click } = await open(
    `${link("off", 'href="/a/x" data-target="#out"')}${link("morph", 'href="/a/x" data-target="#out" data-swap="morph"')}
    ${link("on", 'href="/a/x" data-target="#out" data-swap="morph" data-scripts')}<div id="out"></div>`,
    { "/a/x": answer, "/a/first.js": 'ran.push("first")' },
    { csp: false, script: "window.ran = [];" },
  );
  for (const id of ["morph", "off", "on"]) await click(`#${id}`);
  expect(await page.evaluate("ran")).toEqual(["first", true]);
  expect(await page.$$eval("#out script", (all) => all.map(({ type }) => type))).toEqual(["application/json"]);
});

test("it works under Trusted Types, with its own policy or with the site's sanitiser", async () => {
  const body = `${link("part", 'href="/part" data-target="#out" data-scripts')}${link("page", 'href="/page" data-target="#out" data-swap="morph"')}<div id="out"></div>`;
  const routes = {
    "/part": '<b>bad</b><script src="s.js"></script>',
    "/s.js": "window.ran = 1",
    "/page": wholePage("<i>bad</i>"),
  };
  const csp = (name) => `${STRICT_CSP}; require-trusted-types-for 'script'; trusted-types ${name}`;
  const own = await open(body, routes, { csp: csp("fnbus") });
  await own.click("#part");
  expect([await own.html("#out"), await own.page.evaluate("ran")]).toEqual(["<b>bad</b>", 1]);
  await own.page.evaluate(() => void (fnbus.AjaxLoader.settings.sanitize = (html) => html.replace("bad", "text")));
  await own.click("#page");
  expect(await own.html("#out")).toBe("<i>text</i>");

  const site = await open(body, routes, {
    csp: csp("site"),
    script: `const policy = trustedTypes.createPolicy("site", { createHTML: (html) => html.replace("bad", "clean") });
      fnbus.AjaxLoader.settings.sanitize = (html) => policy.createHTML(html);`,
  });
  await site.click("#page");
  expect(await site.html("#out")).toBe("<i>clean</i>");
});

test("what is placed in data-fn-ignore stays inert", async () => {
  const answer = `<a class="fn-ajaxLoader" href="/x">v</a><script>window.ran = 1</script><p id="safe" data-fn-swap>taken</p>`;
  const swaps = ["inner", "outer", "morph"];
  const { page, click, html } = await open(
    `<p id="safe">safe</p>${swaps.map((how) => `${link(how, `href="/x" data-target="#in-${how}" data-swap="${how}" data-scripts`)}<div id="in-${how}" data-fn-ignore></div>`).join("")}
    ${link("picked", 'href="/wrapped" data-target="#out" data-select="a, script" data-scripts')}<div id="out"></div>`,
    { "/x": answer, "/wrapped": `<div data-fn-ignore>${answer}</div>` },
    { csp: false },
  );
  for (const id of [...swaps, "picked"]) await click(`#${id}`);
  const bound = await page.$$eval("a:not([id])", (all) => all.map((link) => !!fnbus.instance(link, "ajaxLoader")));
  expect([bound, await html("#safe"), await page.evaluate("window.ran")]).toEqual([
    Array(4).fill(false),
    "safe",
    undefined,
  ]);
});

test("one answer updates several places", async () => {
  const others = `<b id="count" data-fn-swap>2</b><i id="missing" data-fn-swap></i><p id="m" data-fn-swap="morph">new</p>
    <template data-fn-swap="append" data-fn-target="tbody"><tr><td>row</td></tr></template>`;
  const { page, click, html, takeErrors, server } = await open(
    `${link("go", 'href="/x" data-target="#out"')}<p id="out">old</p><b id="count">1</b><p id="m">old</p><table><tbody></tbody></table>`,
    { "/x": others },
  );
  await click("#go");
  expect(await Promise.all(["#out", "#count", "#m", "tbody"].map(html))).toEqual([
    "old",
    "2",
    "new",
    "<tr><td>row</td></tr>",
  ]);
  expect(await takeErrors()).toEqual([expect.stringContaining('"#missing" matches nothing')]);
  server.routes["/x"] = '<i>main</i><b id="count" data-fn-swap="inner">3</b>';
  await click("#go");
  expect([await html("#out"), await html("#count"), await page.locator("[data-fn-swap]").count()]).toEqual([
    "<i>main</i>",
    "3",
    0,
  ]);
});

test("the server emits events and redirects through headers", async () => {
  const { page, click, server, takeErrors } = await open(
    link("go", 'href="/x" data-method="post"'),
    { "/next": wholePage("next") },
    {
      script: `window.heard = []; for (const name of ["one", "two"]) addEventListener(name, (e) => heard.push([name, e.target.id, e.detail]));`,
    },
  );
  const answer = (headers, status = 204) => {
    server.routes["/x"] = { status, headers };
    return click("#go");
  };
  await answer({ "Fnbus-Emit": "one, two" });
  await answer({ "Fnbus-Emit": Buffer.from('{"one": {"name": "Zoë \\u65e5"}}').toString("latin1") }, 409);
  expect(await page.evaluate("heard")).toEqual([
    ["one", "go", null],
    ["two", "go", null],
    ["one", "go", { name: "Zoë 日" }],
  ]);
  await answer({ "Fnbus-Emit": "{oops" });
  await answer({ "Fnbus-Redirect": "javascript:alert(1)" });
  expect(await takeErrors()).toEqual([expect.stringContaining("Fnbus-Emit"), expect.stringContaining("was refused")]);
  server.routes["/x"] = { status: 401, headers: { "Fnbus-Redirect": "next" } };
  await page.click("#go");
  await page.waitForURL("**/next");
});

test.each([
  ["a plain load", 'data-target="#cell"', 200],
  ["a select that the layout matches", 'data-target="#cell" data-select="main"', 200],
  ["a delete", 'data-target="#cell" data-method="delete" data-swap="remove"', 200],
  ["a login page with a 401", 'data-target="#cell"', 401],
])("an expired session takes the browser to the login page: %s", async (_, attributes, status) => {
  const { page } = await open(
    `${link("go", `href="/x" ${attributes}`)}<p id="cell">old</p>`,
    { "/x": redirect("/login"), "/login": { status, body: wholePage('<main><input type="password"></main>') } },
    { script: `for (const type of ["saved", "content"]) fnbus.bus.on(type, () => (sessionStorage.wrong = type));` },
  );
  await page.click("#go");
  await page.waitForURL("**/login");
  expect(await page.evaluate("sessionStorage.wrong")).toBeUndefined();
});

test("a redirect to an ordinary page is used with select", async () => {
  const { click, html, details, server } = await open(
    `${link("go", 'href="/x" data-method="post" data-target="#out" data-select="li"')}<ul id="out"></ul>`,
    { "/x": redirect("/list"), "/list": wholePage("<ul><li>1</li></ul>") },
  );
  await click("#go");
  expect([await html("#out"), await details("saved", "url")]).toEqual(["<li>1</li>", [`${server.origin}/list`]]);
});

test("an answer past the limit fails at once: declared, endless or compressed", async () => {
  const { page, click, html, takeErrors } = await open(
    `${["declared", "endless", "zipped", "fits"].map((id) => link(id, `href="/${id}" data-target="#out"`)).join("")}<p id="out">old</p>`,
    {
      "/declared": (_, response) =>
        void response.writeHead(200, { "content-type": "text/html", "content-length": 1e9 }).write("x"),
      "/endless": (_, response) =>
        void response.writeHead(200, { "content-type": "text/html" }).write("x".repeat(5001)),
      "/zipped": { headers: { "content-encoding": "gzip" }, body: gzipSync("x".repeat(1e6)) },
      "/fits": "x".repeat(5000),
    },
    { script: "fnbus.AjaxLoader.settings.maxBytes = 5000;" },
  );
  for (const id of ["declared", "endless", "zipped"]) await click(`#${id}`);
  expect(await takeErrors()).toEqual(
    Array(3).fill(expect.stringContaining("more than 5000 bytes. Raise settings.maxBytes")),
  );
  expect(await html("#out")).toBe("old");
  await click("#fits");
  expect(await page.textContent("#out")).toHaveLength(5000);
});

test("content can be claimed, and saved names the elements", async () => {
  const { page, click, html } = await open(
    `${link("go", 'href="/x" data-method="post" data-target="#out"')}<p id="out">old</p><p id="mine"></p>`,
    { "/x": "<b>new</b>" },
    {
      script: `fnbus.bus.on("content", (event) => { event.preventDefault(); mine.append(event.detail.fragment); });
        fnbus.bus.on("saved", ({ detail }) => (window.parents = detail.elements.map((element) => element.parentNode.id)));`,
    },
  );
  await click("#go");
  expect([await html("#out"), await html("#mine"), await page.evaluate("parents")]).toEqual([
    "old",
    "<b>new</b>",
    ["mine"],
  ]);
});
