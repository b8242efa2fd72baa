// An answer is read, and its markup behaves, as if the browser had loaded it.
import { expect, test } from "vitest";
import { open, redirect, wholePage } from "./support.js";

const link = (id, attributes) => `<a id="${id}" class="fn-ajaxLoader" ${attributes}>${id}</a> `;
const GO = `${link("go", 'href="/a/x" data-target="#out"')}<div id="out"></div>`;
const latin = (text) => Buffer.from(text, "latin1");

test("several Content-Types, and a charset that is only text", async () => {
  const { page, click, server } = await open(GO);
  for (const [type, body, text] of [
    [["text/plain", "text/html; charset=iso-8859-1"], latin("<b>\xe9</b>"), "é"],
    [["text/html; charset=iso-8859-1", "text/html", "*/*"], latin("<b>\xe9</b>"), "é"],
    [["text/html; charset=iso-8859-1", "text/plain"], "<b>é</b>", "<b>é</b>"],
    ["text/html", '<meta name="description" content="on charset=koi8-r">é', "é"],
    ["text/html", latin('<meta content="charset=koi8-r"><meta charset=iso-8859-2>\xb3'), "ł"],
  ]) {
    server.routes["/a/x"] = { headers: { "content-type": type }, body };
    await click("#go");
    expect(await page.textContent("#out"), `${type}`).toBe(text);
  }
});

test("each spelling of Content-Disposition gives the file that the browser saves", async () => {
  const { page, server } = await open(`${GO}<a id="plain" href="/a/x">plain</a>`);
  const nameBy = async (control) =>
    (await Promise.all([page.waitForEvent("download"), page.click(control)]))[0].suggestedFilename();
  for (const disposition of [
    "ATTACHMENT ; FileName = a.csv",
    'attachment; filename="a;b c.csv"; size=3',
    "download; filename=a%20%C3%A9.csv",
    "attachment; filename*=iso-8859-1'en'%E9.csv; filename=e.csv",
    'attachment; x-filename="no.csv"; filename="=?utf-8?b?w6kuY3N2?="',
  ]) {
    server.routes["/a/x"] = { headers: { "content-type": "text/html", "content-disposition": disposition }, body: "x" };
    expect(await nameBy("#go"), disposition).toBe(await nameBy("#plain"));
  }
  server.routes["/a/x"] = { headers: { "content-disposition": "filename=a.html" }, body: "<b>shown</b>" };
  await page.click("#go");
  await page.waitForSelector("#out b");
});

test("SVG, a declarative shadow root, autofocus and noscript", async () => {
  const { page, click, server, html, focused } = await open(
    `${GO}${link("dot", 'href="/dot" data-target="g" data-swap="append"')}<svg><g></g></svg>`,
    { "/dot": '<circle r="5"/><linearGradient/>' },
  );
  await click("#dot");
  expect(await page.$$eval("g > *", (all) => all.map((it) => it.constructor.name))).toEqual([
    "SVGCircleElement",
    "SVGLinearGradientElement",
  ]);
  const body = '<p><template shadowrootmode="open"><a href="in">in</a></template></p><input name="first" autofocus>';
  for (const answer of [
    body,
    `<!doctype html><head><noscript><img src="/pixel"></noscript><meta name="a"></head><body>${body}`,
  ]) {
    server.routes["/a/x"] = answer;
    await click("#go");
    expect([await html("#out"), await focused(), await page.getAttribute("#out a", "href")]).toEqual([
      '<p></p><input name="first" autofocus="">',
      "first",
      `${server.origin}/a/in`,
    ]);
  }
  server.routes["/a/x"] = "<p>a<noscript><div>off</div></noscript></p><textarea><noscript>text</noscript></textarea>";
  await click("#go");
  expect([
    await page.textContent("#out p"),
    await page.inputValue("textarea"),
    await page.locator("#out div").count(),
  ]).toEqual(["a", "<noscript>text</noscript>", 0]);
});

test("relative URLs in a template, an object, an embed, xlink:href and a script under a base", async () => {
  const { page, click, server } = await open(
    `${link("go", 'href="/a/x" data-target="#out" data-scripts')}<div id="out"></div><div id="far"></div>`,
    {
      "/a/x": `<base href="/b/"><object data="o"></object><embed src="e"><svg><use xlink:href="s#i"/></svg><form action="#top"></form>
        <template data-fn-swap="inner" data-fn-target="#far"><a href="t"></a></template>
        <script src="never.js" type="text/javascript1.8"></script><script src="never.js" language="vbscript"></script><script src="s.js"></script>`,
      "/b/s.js": "window.ran = true",
    },
    { csp: false },
  );
  await click("#go");
  const urls = await page.$$eval("#out :is(object, embed, use, form), #far a", (all) =>
    all.map((it) => it.attributes[0].value),
  );
  expect(urls).toEqual(["o", "e", "s#i", "#top", "t"].map((path) => `${server.origin}/b/${path}`));
  expect(await page.evaluate("window.ran")).toBe(true);
});

test("a data-fn-swap element outside what select takes is used, however deep it lies", async () => {
  const { page, click } = await open(
    `${link("go", 'href="/x" data-target="#out" data-select="main"')}<div id="out"></div><b id="n">0</b><b id="safe">safe</b>`,
    {
      "/x": wholePage(`<div><header><nav><b id="n" data-fn-swap>1</b><i id="elsewhere" data-fn-swap></i></nav></header>
      <main>new</main><div data-fn-ignore><b id="safe" data-fn-swap>taken</b></div></div>`),
    },
  );
  await click("#go");
  expect(await page.locator("#out, #n, #safe").allTextContents()).toEqual(["new", "1", "safe"]);
});

test("an action's hash goes along to the page that a redirect leads to", async () => {
  const { page } = await open('<form class="fn-ajaxLoader" action="/x#end" method="post"><button>Go</button></form>', {
    "/x": redirect("/next"),
    "/next": wholePage("next"),
  });
  await page.click("button");
  await page.waitForURL("**/next#end");
});

test.each([
  ["append", "<tbody><tr><td>old</td></tr><tr><td>new</td></tr></tbody>"],
  ["prepend", "<tbody><tr><td>new</td></tr><tr><td>old</td></tr></tbody>"],
])("a bare row for a table goes into its section, by %s", async (swap, section) => {
  const [head, foot] = ["<thead></thead>", "<tfoot></tfoot>"];
  const { page, click, html } = await open(
    `<a class="fn-ajaxLoader" href="/row" data-target="table" data-swap="${swap}">More</a>
    <table>${head}<tbody><tr><td>old</td></tr></tbody>${foot}</table>`,
    { "/row": "<tr><td>new</td></tr>" },
  );
  await click("a");
  expect(await html("table")).toBe(head + section + foot);
  expect(await page.evaluate(() => seen.at(-1).detail.result.elements.map((it) => it.localName))).toEqual(["tr"]);
});
