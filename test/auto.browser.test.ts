import { expect, onTestFinished, test } from "vitest";
import { preloadTags } from "../scripts/auto.mjs";
import { BUDGETS, gzippedSize } from "../scripts/sizes.mjs";
import { bundle } from "./support/assets.js";
import { files, filesFor, moduleTag, openAuto, ROUTES } from "./support/auto.js";
import { openPage } from "./support/browser.js";
import { STRICT_CSP } from "./support/page.js";
import { serve } from "./support/server.js";

const EDIT = '<a class="fn-ajaxLoader fn-overlay" href="/edit">Edit</a>';
const DELETE = '<form class="fn-confirm fn-ajaxLoader" method="post" action="/delete"><button>Delete</button></form>';

/** All the JavaScript that the page has fetched, gzipped file by file. */
async function weightOf(page) {
  const texts = await page.evaluate(() => {
    const urls = performance.getEntriesByType("resource").map(({ name }) => name);
    return Promise.all(urls.filter((url) => /\.js($|\?)/.test(url)).map(async (url) => (await fetch(url)).text()));
  });
  expect(texts.length).toBeGreaterThan(0);
  return texts.reduce((sum, text) => sum + gzippedSize(text), 0);
}

test("a page with no behaviour fetches one file, within its budget, and has the global", async () => {
  const { page, fetched } = await openAuto("<p>Plain</p>");
  expect(await page.evaluate(() => Object.keys(fnbus).sort())).toEqual(Object.keys(await import("fnbus")).sort());
  expect(fetched).toEqual(["fnbus.auto.js"]);
  expect(await weightOf(page)).toBeLessThanOrEqual(BUDGETS.noBehaviour);
});

test("the README's link is within its budget from load to saved list, and fetches no file after the click", async () => {
  const link = EDIT.replace("href", 'data-frame data-history data-refresh="#users" href');
  const list = (name) => `<ul id="users"><li><b>${name}</b> ${link}</li></ul>`;
  const { page, fetched, isBound } = await openAuto(list("Old"), {
    routes: {
      "/edit": '<!doctype html><main><form method="post" action="/save"><input name="a"><button>Save</button></form>',
      "/save": { status: 302, headers: { location: "/?saved" } },
    },
  });
  await expect.poll(() => isBound("a", "overlay")).toBe(true);
  await page.evaluate(() => new Promise((idle) => requestIdleCallback(idle)));
  const before = [...fetched];
  await page.route(/\/(\?saved)?$/, (route) =>
    route.fulfill({ contentType: "text/html", body: `<!doctype html>${list("New")}` }),
  );
  await page.click("a");
  await page.click("text=Save");
  await page.getByText("New").waitFor();
  expect(fetched).toEqual(before);
  expect(await weightOf(page)).toBeLessThanOrEqual(BUDGETS.frameLink);
});

test("the preload tags bring all the files of the README's link beside the core, and none comes twice", async () => {
  const tags = moduleTag("/fnbus.auto.js") + preloadTags({ filesFor }).replaceAll("/fnbus/", "/");
  const { page, fetched, release, isBound } = await openAuto("", {
    hasTag: false,
    slow: ["fnbus.auto.js"],
    routes: { "/list": `<!doctype html>${tags}${EDIT.replace("href", "data-frame href")}` },
  });
  const names = ["ajax-loader", "common", "fnbus.auto.js", "overlay"];
  await page.goto(new URL("/list", page.url()).href, { waitUntil: "commit" });
  await expect.poll(() => fetched.toSorted()).toEqual(names);
  release("fnbus.auto.js");
  await page.waitForLoadState();
  await expect.poll(() => isBound("a", "overlay")).toBe(true);
  await page.click("a");
  await page.getByRole("dialog", { name: "Edit user" }).waitFor();
  expect(fetched.toSorted()).toEqual(names);
});

test("a behaviour that shares code with the loader takes that from the loader's file, wherever it stands", async () => {
  const { fetched, isBound } = await openAuto(`<form class="fn-validate" action="/x"></form>${EDIT}`);
  await expect.poll(() => isBound("form", "validate")).toBe(true);
  expect(fetched).not.toContain("send");
});

test("all of an element's files are asked for before any has come, and none follows", async () => {
  const names = filesFor("ajax-loader", "overlay").map((path) => path.slice(5, -12));
  const { page, fetched, release } = await openAuto(EDIT.replace("href", "data-frame href"), { slow: names });
  await expect.poll(() => fetched.slice(1).sort()).toEqual(names.toSorted());
  names.forEach(release);
  await page.waitForFunction(() => fnbus.instance(document.querySelector("a"), "overlay"));
  expect(fetched).toHaveLength(names.length + 1);
});

test("a form whose loader is slow is sent once, with its button", async () => {
  const { page, server, release } = await openAuto(
    '<form class="fn-ajaxLoader" method="post" action="/delete"><button name="do" value="it">Delete</button></form>',
    { slow: ["ajax-loader"] },
  );
  await page.click("button");
  release("ajax-loader");
  await page.getByText("Deleted").waitFor();
  expect(new URL(page.url()).pathname).toBe("/");
  expect(server.requests.filter(({ method }) => method === "POST").map(({ body }) => body)).toEqual(["do=it"]);
});

test("no file imports another, so a part that a behaviour loads later also comes in one round", async () => {
  for (const [path, text] of files) if (/^auto.*js$/.test(path)) expect(text, path).not.toMatch(/\bimport\s*[({"`*]/);
});

test("every behaviour's files run, with one core", async () => {
  const { page } = await openAuto("");
  const outcomes = await page.evaluate(() => {
    const { definitions } = fnbus[Symbol.for("fnbus.internal")];
    const check = async (each) => (await each.lazy.load()) && each.Class.prototype instanceof fnbus.Behaviour;
    return Promise.all([...definitions.values()].map(check));
  });
  expect(new Set(outcomes)).toEqual(new Set([true]));
});

test("early clicks are held, and replayed as one", async () => {
  const { page, release, sent, hasClass, isBound } = await openAuto(EDIT, { slow: ["overlay"] });
  await hasClass("ajaxLoader");
  await page.click("a");
  await page.click("a");
  expect(await isBound("a", "ajaxLoader")).toBe(false);
  release("overlay");
  await page.getByRole("dialog", { name: "Edit user" }).waitFor();
  expect(sent()).toEqual(["GET /edit"]);
});

test("an element that loads by itself waits for the behaviour that is to show it", async () => {
  const { page, release, sent, hasClass } = await openAuto(EDIT.replace("href", 'data-trigger="load" href'), {
    slow: ["overlay"],
  });
  await hasClass("ajaxLoader");
  expect(sent()).toEqual([]);
  release("overlay");
  await page.getByRole("dialog", { name: "Edit user" }).waitFor();
});

const inShadowRoot = (html) => `<div id="host"><template shadowrootmode="open">${html}</template></div>`;
const ASKING_BUTTON = `<form id="f" class="fn-ajaxLoader" method="post" action="/delete"></form>
  <button form="f" class="fn-confirm">Delete</button>`;

test.each([
  ["a click", DELETE, (page) => page.click("button")],
  ["a submit from code", DELETE, (page) => page.$eval("form", (form) => form.requestSubmit())],
  [
    "a submit by a button elsewhere",
    ASKING_BUTTON,
    (page) => page.$eval("button", (button) => button.form.requestSubmit(button)),
  ],
  [
    "a submit in a shadow root",
    inShadowRoot(DELETE),
    async (page) => {
      await page.$eval("#host", (host) => fnbus.start(host.shadowRoot));
      await page.$eval("form", (form) => form.requestSubmit());
    },
  ],
])("a slow network skips no confirm: %s", async (_, body, act) => {
  const { page, release, sent, hasClass } = await openAuto(body, { slow: ["confirm"] });
  await act(page);
  await hasClass("ajaxLoader");
  release("confirm");
  await page.getByText("Are you sure?").waitFor();
  expect(sent()).toEqual([]);
  await page.getByRole("button", { name: "OK" }).click();
  await expect.poll(sent).toEqual(["POST /delete"]);
});

test("a submit keeps its button, and does not overtake a held tick", async () => {
  const { page, server, release } = await openAuto(
    `<form method="post" action="/delete"><p class="fn-highlight"><input type="checkbox" name="row" value="7"></p>
      <button name="do" value="it">Send</button></form>`,
    { slow: ["highlight"] },
  );
  await page.click("input");
  await page.click("button");
  release("highlight");
  await page.waitForURL("**/delete");
  expect(server.requests.find(({ method }) => method === "POST").body).toBe("row=7&do=it");
});

test("the submit that a replayed click makes waits for its own form's code", async () => {
  const { page, server, release, hasClass, sent } = await openAuto(
    ASKING_BUTTON.replace("fn-confirm", "fn-highlight")
      .replace("action", 'data-target="#x" action')
      .concat('<p id="x"></p>'),
    { slow: ["highlight", "ajax-loader"] },
  );
  await page.click("button");
  release("highlight");
  await hasClass("highlight");
  release("ajax-loader");
  await expect.poll(() => page.textContent("#x")).toBe("Deleted");
  expect([page.url(), sent()]).toEqual([`${server.origin}/`, ["POST /delete"]]);
});

test("code that is slow holds up no other link or form", async () => {
  const { page } = await openAuto(`${EDIT}<form method="post" action="/delete"><button>Send</button></form>`, {
    slow: ["overlay"],
  });
  await page.click("a");
  await page.click("button");
  await page.waitForURL("**/delete");
});

test("a failed file is reported, and the next click tries it again", async () => {
  const { page, errors, takeErrors, refused } = await openAuto(EDIT, { broken: ["common"] });
  await expect.poll(() => errors.join()).toMatch(/fnbus overlay on <a class=.*loading its module failed: .*auto\//);
  await takeErrors();
  refused.clear();
  await page.click("a");
  await page.getByRole("dialog", { name: "Edit user" }).waitFor();
});

test.each([
  [EDIT, "a", "GET /edit"],
  [DELETE.replace("fn-confirm", ""), "button", "POST /delete"],
])("with code that never comes, %s does what it would without JavaScript", async (body, control, request) => {
  const { page, takeErrors, fetched, sent } = await openAuto(body, { broken: ["ajax-loader"] });
  await page.click(control);
  await page.waitForURL(`**${request.split(" ")[1]}`);
  expect(sent()).toEqual([request]);
  expect(fetched.filter((name) => name === "ajax-loader").length).toBeGreaterThan(1);
  expect((await takeErrors()).join()).toContain("fnbus ajaxLoader");
});

test.each(["confirm", "ajax-loader"])("what was to ask first does nothing while %s fails", async (name) => {
  const { page, errors, takeErrors, refused, sent } = await openAuto(DELETE, { broken: [name] });
  await expect.poll(() => errors.length).toBe(1);
  await page.click("button");
  await expect.poll(() => errors.length).toBe(2);
  await takeErrors();
  refused.clear();
  await page.click("button");
  await page.getByText("Are you sure?").waitFor();
  expect(sent()).toEqual([]);
});

test("a morph is a replacement while its library cannot be had, and that is tried again", async () => {
  const link =
    '<a class="fn-ajaxLoader" href="/edit" data-target="#x" data-swap="morph">Edit</a><div id="x"><h2></h2></div>';
  const { page, refused, takeErrors, hasClass } = await openAuto(link, { broken: ["morph"] });
  await hasClass("ajaxLoader");
  const keepsHeading = () =>
    page.$eval("h2", async (heading) => {
      await fnbus.instance(document.querySelector("a"), "ajaxLoader").load();
      return heading.isConnected;
    });
  expect([await keepsHeading(), await page.textContent("h2")]).toEqual([false, "Edit user"]);
  expect((await takeErrors()).join()).toContain("loading a part");
  refused.clear();
  expect(await keepsHeading()).toBe(true);
});

test("wiring comes when it is used, and its early click is kept", async () => {
  const { page, release } = await openAuto('<button data-fn-on="click->emit:rung">Ring</button>', {
    slow: ["wiring"],
  });
  await page.evaluate(() => fnbus.bus.on("rung", () => (document.title = "Rung")));
  await page.click("button");
  release("wiring");
  await expect.poll(() => page.title()).toBe("Rung");
});

test("a later script of the page, however slow, can take a kit name and set up a class before any starts", async () => {
  const app = `fnbus.define("toggle", class extends fnbus.Behaviour { setup() { this.element.textContent = "Mine"; } });
    fnbus.bus.on("class_loaded.overlay", ({ detail }) => { Object.assign(detail.Class.defaults, { source: "#t" }); });`;
  const { page } = await openAuto(
    `<p class="fn-toggle"></p><button class="fn-overlay">Open</button><template id="t"><h2>Set</h2></template>${moduleTag("/app.js")}`,
    { routes: { "/app.js": () => new Promise((resolve) => setTimeout(resolve, 200, app)) } },
  );
  await page.click("button");
  await page.getByRole("dialog", { name: "Set" }).waitFor();
  expect(await page.$eval("p", (p) => p.outerHTML)).toBe('<p class="fn-toggle">Mine</p>');
});

test("it works from another origin's folder, under a query, through an import map with a nonce", async () => {
  const headers = { "access-control-allow-origin": "*" };
  const cdn = await serve(
    Object.fromEntries([...files].map(([path, body]) => [`/npm/fnbus@1/${path}`, { headers, body }])),
  );
  onTestFinished(() => cdn.close());
  const imports = { fnbus: `${cdn.origin}/npm/fnbus@1/fnbus.auto.js?v=3` };
  const { page } = await openPage({
    body: EDIT,
    scripts: [],
    csp: `${STRICT_CSP}; script-src 'nonce-a'; require-trusted-types-for 'script'`,
    head: `<script type="importmap" nonce="a">${JSON.stringify({ imports })}</script>${moduleTag("/app.js", 'nonce="a"')}`,
    routes: {
      ...ROUTES,
      "/app.js": 'import { bus } from "fnbus"; bus.on("after_open.overlay", () => { document.title = "Heard"; });',
    },
  });
  await page.click("a");
  await expect.poll(() => page.title()).toBe("Heard");
  expect(cdn.requests.filter(({ path }) => path.endsWith("fnbus.auto.js"))).toHaveLength(1);
});

test.each(["1.12", "3.7", "4", "4 slim"])(
  "with jQuery %s, the bridge is there when the page is ready",
  async (jquery) => {
    const { page, fetched } = await openAuto(
      '<button class="fn-overlay { source: \'#t\' }">Open</button><template id="t"><h2>Hello</h2></template>',
      {
        jquery,
        // jQuery 1 tests the browser with an inline handler.
        csp: jquery === "1.12" ? false : undefined,
        attributes: 'data-fn-skip="tabs" data-fn-skip-plugins="tooltip" data-fn-skip-events="skipped"',
        script: `$(function () {
        window.seen = [$.fn.overlay, $.fn.tabs, $.fn.tooltip, $.fn.menu, fnbus.adopt].map((each) => typeof each);
        $(document).on("skipped carried", (event) => seen.push(event.type));
        fnbus.bus.emit("skipped.test");
        fnbus.bus.emit("carried.test");
        $("button").overlay("open");
      });`,
      },
    );
    await page.getByRole("dialog", { name: "Hello" }).waitFor();
    expect(await page.evaluate(() => seen)).toEqual([
      "function",
      "undefined",
      "undefined",
      "undefined",
      "function",
      "carried",
    ]);
    expect(fetched).toContain("jquery");
  },
);

test("a ready handler waits for the bridge, though jQuery was ready before fnbus came", async () => {
  const { page, release } = await openAuto("", { jquery: "3.7", slow: ["jquery"], hasTag: false });
  await page.evaluate(() => new Promise((ready) => $(() => ready())));
  await page.addScriptTag({ type: "module", url: "/fnbus.auto.js" });
  await page.evaluate(() => void $(() => (document.title = typeof fnbus.adopt)));
  release("jquery");
  await expect.poll(() => page.title()).toBe("function");
});

test("a skipped behaviour is not fetched, and holds no click", async () => {
  const { page, fetched } = await openAuto('<a class="fn-toggle" href="/edit">Go</a>', {
    attributes: 'data-fn-skip="toggle"',
  });
  await page.click("a");
  await page.waitForURL("**/edit");
  expect(fetched).toEqual(["fnbus.auto.js"]);
});

test.each([
  ["a pushed entry", 'history.replaceState({ fnbus: true }, "")'],
  [
    "a flash to show",
    'Object.defineProperty(window, "sessionStorage", { value: { "fnbus:flash": "[]", getItem() {}, removeItem() {} } })',
  ],
])("the loader comes to a page with %s", async (_, script) => {
  const { hasClass, fetched } = await openAuto("<p>Plain</p>", { script });
  await hasClass("ajaxLoader");
  expect(fetched).toContain("ajax-loader");
});

test("beside another fnbus it says so, and leaves the page to that one", async () => {
  const { page, takeErrors } = await openAuto(EDIT, { scripts: ["/fnbus.global.js"] });
  expect(await takeErrors()).toEqual([expect.stringContaining("this page has fnbus already")]);
  await page.click("a");
  await page.getByRole("dialog", { name: "Edit user" }).waitFor();
});

test("the inspector's file finds it", async () => {
  const { page } = await openAuto(EDIT, { script: await bundle('import "./entries/inspector-global.ts"') });
  expect(await page.evaluate(() => typeof fnbus.closeInspector)).toBe("function");
  await page.getByRole("tab", { name: /Events/ }).waitFor();
});
