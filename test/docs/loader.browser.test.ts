import { expect, test } from "vitest";
import { bundle } from "../support/assets.js";
import { openPage } from "../support/browser.js";
import { exampleIn } from "../support/docs.js";

const example = (name, language, heading) => exampleIn(`docs/loader/${name}.md`, language, heading);
const whole = (body) => `<!doctype html><html><body><nav>Layout</nav><main>${body}</main></body></html>`;
const redirect = (location) => ({ status: 302, headers: { location } });

async function open(body, routes, options = {}) {
  const opened = await openPage({ body, routes, ...options });
  return { ...opened, textOf: (selector) => expect.poll(() => opened.page.innerText(selector)) };
}

test("frames: the page's three frames show their content, and Cancel gives the row back", async () => {
  const { page, textOf } = await open(example("frames", "html"), {
    "/posts/7/edit": whole('<a href="/">Cancel</a>'),
    "/posts/7/comments": whole("No comments"),
  });
  await textOf("body > div").toBe("No comments");
  await page.getByText("Edit", { exact: true }).click();
  await page.click("dialog a");
  await page.click("text=Edit here");
  await textOf("#post_7").toBe("Cancel");
  await page.click("#post_7 a");
  await textOf("#post_7").toMatch(/^Spring/);
});

test("frames: the wizard ends at its pattern", async () => {
  const step = (name, next) => (request) =>
    request.method === "POST" ? redirect(next) : whole(`<form method="post"><button>${name}</button></form>`);
  const { page } = await open(example("frames", "html", "Wizards"), {
    "/orders/new": step("First", "/orders/3/address"),
    "/orders/3/address": step("Second", "/orders/3/done"),
    "/orders/3/done": whole("Done"),
  });
  for (const text of ["New order", "First", "Second"]) await page.click(`text=${text}`);
  await expect.poll(() => page.locator("dialog").count()).toBe(0);
});

test("forms: errors show in the form, and a redirect refreshes the list and shows the flash", async () => {
  const body = example("forms", "html");
  const { page, server, textOf } = await open(body, {
    "/posts": whole(body.replace("<button>", '<p class="errorlist">Required</p>$&')),
    "/posts/1": whole('<p id="notice">Added</p>'),
  });
  await page.click("button");
  await textOf(".errorlist").toBe("Required");
  Object.assign(server.routes, { "/posts": redirect("/posts/1"), "/": whole(body.replace("<ul>", "$&<li>Spring")) });
  await page.fill("input", "Spring");
  await page.click("button");
  await textOf("#posts ul").toBe("Spring");
  await textOf(".fnbus-notice").toBe("Added");
  expect([await page.inputValue("input"), await page.locator(".errorlist").count()]).toEqual(["", 0]);
});

test("forms: a preview emits no saved", async () => {
  const { page, textOf } = await open(
    example("forms", "html", "A POST that stores nothing"),
    { "/posts/preview": "<p>Looks good</p>" },
    { script: 'fnbus.bus.on("saved", () => (window.isSaved = true));' },
  );
  await page.click("button");
  await textOf("#preview").toBe("Looks good");
  expect(await page.evaluate("window.isSaved")).toBeUndefined();
});

test("placing: a card reads on, and is deleted", async () => {
  const { page, textOf } = await open(example("placing", "html"), {
    "/posts/7": ({ method }) => (method === "GET" ? whole('<p class="body">More</p>') : { status: 204 }),
  });
  await page.click("a");
  await textOf(".more").toBe("More");
  await page.click("button");
  await expect.poll(() => page.locator("article").count()).toBe(0);
});

test("placing: one answer goes to four places", async () => {
  const { page, textOf } = await open(
    `<a class="fn-ajaxLoader" href="/add" data-target="ul">Add</a><ul></ul><span id="count"></span>
      <table id="log"><tbody></tbody></table><svg id="chart"></svg>`,
    { "/add": example("placing", "text") },
  );
  await page.click("a");
  await textOf("ul").toBe("The new comment");
  expect(await page.locator("#count, #log td").allTextContents()).toEqual(["12", "Comment added"]);
  expect(await page.$eval("#chart > circle", (circle) => circle.getBBox().width)).toBe(4);
});

test("placing: the map outlives a load", async () => {
  const body = example("placing", "html", "Keeping an element");
  const { page } = await open(body, { "/dashboard": body.replace("noon", "one").replace(/^<div.*|<\/div>\n$/g, "") });
  await page.$eval("#map", (map) => map.append("Drawn"));
  await page.$eval(".fn-ajaxLoader", (element) => fnbus.instance(element, "ajaxLoader").load());
  expect(await page.locator("p, #map").allTextContents()).toEqual(["Updated at one", "Drawn"]);
});

test("placing: placeHtml", async () => {
  const { textOf } = await open(
    '<ul id="list"></ul><b id="count">0</b>',
    { "/app.js": await bundle(example("placing", "js"), { format: "esm" }) },
    { scripts: [], head: '<script type="module" src="/app.js"></script>' },
  );
  await textOf("body").toBe("Hello\n1");
});

test("triggers: the container pages, and each other trigger loads", async () => {
  const paging = await open(example("triggers", "html"), { "/users": whole('<div id="users">Page 2</div>') });
  await paging.page.click("a");
  await paging.textOf("body").toBe("Page 2");
  expect(paging.page.url()).toContain("/users?page=2");

  const { page, textOf } = await open(example("triggers", "html", "Other triggers"), {
    "/users": ({ url }) => `<p>${url.search}</p>`,
    "/users/count": "13",
    "/feed": '<p id="feed">Older</p>',
    "/users/7/card": "<p>Ada</p>",
  });
  await textOf("#feed").toBe("Older");
  await page.fill("input", "a");
  await textOf("#found").toBe("?q=a");
  await page.evaluate(() => fnbus.bus.emit("saved"));
  await textOf("span").toBe("13");
  await page.hover("button");
  await textOf("#card").toBe("Ada");
});

test("requests: the settings take effect, and the sanitiser gets each answer", async () => {
  const script = `const DOMPurify = { sanitize: (html) => html.replace("dirty", "clean") };
    ${example("requests", "js")}`;
  const { page, textOf } = await open(
    exampleIn("docs/behaviours/ajax-loader.md", "html"),
    { "/users": '<div id="users">dirty</div>', "/app.js": script },
    { scripts: [], head: '<script type="module" src="/fnbus.auto.js"></script><script defer src="/app.js"></script>' },
  );
  await page.click("a");
  await textOf("#users").toBe("clean");
  const maxBytes = (link) => fnbus.instance(link, "ajaxLoader").constructor.settings.maxBytes;
  expect(await page.$eval("a", maxBytes)).toBe(100_000_000);
});

test("conventions: a site's own behaviour judges a response by the stated markup, and refreshes", async () => {
  const form = (inner = "") =>
    `<form class="fn-quickSave" action="/posts" method="post" data-refresh="#count"><input name="title">${inner}</form>`;
  const script = await bundle(`${example("conventions", "js")}
    import { bus, instance, start } from "fnbus";
    start();
    window.save = () => instance(document.forms[0], "quickSave").save();
    bus.on("saved", ({ detail }) => (document.title = detail.message));`);
  const { page, server } = await open(
    `<p id="count">1</p>${form()}`,
    { "/posts": whole(form('<i class="oops">No</i>')), "/done": whole('<p class="say">Stored</p>') },
    { head: example("conventions", "html"), scripts: [], script },
  );
  server.routes["/"] = whole('<p id="count">2</p>');
  const afterSave = async () => {
    await page.evaluate("save()");
    return [await page.title(), await page.textContent("#count")];
  };
  expect(await afterSave()).toEqual(["Test page", "1"]);
  server.routes["/posts"] = redirect("/done");
  expect(await afterSave()).toEqual(["Stored", "2"]);
});
