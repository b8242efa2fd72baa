// A refresh brings back what the user was looking at.
import { expect, test } from "vitest";
import { gate, openAuto, redirect, sent, wholePage } from "./support.js";

const TOUCH = (refresh) =>
  `<button id="touch" class="fn-ajaxLoader" data-url="/touch" data-method="post" data-swap="none" data-refresh="${refresh}">Touch</button>`;

/** `body` makes the page from the site's state, which a click on #touch changes by `change`. */
async function openList(body, change, routes = () => ({})) {
  const site = { version: 1, ids: [1, 2, 3, 4, 5, 6] };
  const opened = await openAuto(body(site, new URLSearchParams()));
  Object.assign(opened.server.routes, routes(site), {
    "/": ({ url }) => wholePage(body(site, url.searchParams)),
    "/touch": () => {
      change(site);
      return { status: 204 };
    },
  });
  return { ...opened, site, rows: () => opened.page.locator("li:visible").allTextContents() };
}
const rowsOf = ({ version }, ids) => ids.map((id) => `<li id="row${id}">${id}v${version}</li>`).join("");
const pageOf = (site, query) => site.ids.slice(2 * (query.get("page") ?? 0)).slice(0, 2);
const nextVersion = (site) => site.version++;

test("a list that was paged in place, or searched", async () => {
  const { page, click, loading, rows } = await openList(
    (site, query) => `${TOUCH("#list")}<input name="q" class="fn-ajaxLoader" data-url="/find" data-target="#rows">
      <div id="list" class="fn-ajaxLoader" data-select="#list"><ul id="rows">${rowsOf(site, pageOf(site, query))}</ul><a id="next" href="/?page=1">Next</a></div>`,
    nextVersion,
    (site) => ({ "/find": ({ url }) => rowsOf(site, [url.searchParams.get("q")]) }),
  );
  await click("#next");
  await click("#touch");
  await click("#touch");
  expect(await rows()).toEqual(["3v3", "4v3"]);
  await page.fill("[name=q]", "6");
  await loading(() => page.keyboard.press("Tab"));
  await click("#touch");
  expect(await rows()).toEqual(["6v4"]);
});

test("a list that was grown by Load more, in which a row that comes again is there once", async () => {
  const batch = (site, query) =>
    `${rowsOf(site, pageOf(site, query))}<a class="fn-ajaxLoader" href="/more?page=${+query.get("page") + 1}" data-swap="outer">More</a>`;
  const { click, rows, site } = await openList(
    (site, query) => `${TOUCH("#list")}<ul id="list">${batch(site, query)}</ul>`,
    nextVersion,
    (site) => ({ "/more": ({ url }) => batch(site, url.searchParams) }),
  );
  site.ids.unshift(0);
  await click("text=More");
  expect(await rows()).toEqual(["1v1", "2v1", "3v1"]);
  await click("text=More");
  await click("#touch");
  expect(await rows()).toEqual(["0v2", "1v2", "2v2", "3v2", "4v2", "5v2"]);
});

test("a form that was loaded into a row does not come back after its save", async () => {
  const { click, rows } = await openList(
    (site) =>
      `<ul id="list"><li id="row"><a class="fn-ajaxLoader" href="/edit" data-target="#row">v${site.version}</a></li></ul>`,
    nextVersion,
    () => ({
      "/edit":
        '<form class="fn-ajaxLoader" method="post" action="/touch" data-refresh="#list"><input name="a"><button>Save</button></form>',
    }),
  );
  await click("li a");
  await click("text=Save");
  expect(await rows()).toEqual(["v2"]);
});

test("a new row shows, wherever it stands", async () => {
  const { click, rows } = await openList(
    (site) => `${TOUCH("#list li")}<ul id="list">${rowsOf(site, site.ids.slice(0, 4))}</ul>`,
    (site) => (site.ids = [7, 1, 8, 3]),
  );
  await click("#touch");
  expect(await rows()).toEqual(["7v1", "1v1", "8v1", "3v1"]);
});

test("a list that was left out while it was empty shows, beside a part that was there", async () => {
  const { page, click, rows } = await openList(
    (site) => `<main>${TOUCH("#list, #count")}<b id="count">${site.version - 1}</b>
      ${site.version > 1 ? `<ul id="list">${rowsOf(site, [1])}</ul>` : "<p>None yet</p>"}<input name="note"></main>`,
    nextVersion,
  );
  await page.fill("[name=note]", "Typed");
  await click("#touch");
  expect([await rows(), await page.locator("main p").count(), await page.inputValue("[name=note]")]).toEqual([
    ["1v2"],
    0,
    "Typed",
  ]);
});

test("after the page's own record was deleted, the browser goes where the server leads", async () => {
  const { page, server, notices } = await openAuto(`<p id="post"></p>${TOUCH("#post")}`, {
    "/touch": redirect("/all"),
  });
  let flash = '<p id="notice">Deleted.</p>';
  server.routes["/"] = { status: 404 };
  server.routes["/all"] = () => {
    const shown = flash;
    flash = "";
    return wholePage(`${shown}<script type="module" src="/fnbus.auto.js"></script>`);
  };
  await page.$eval("#touch", (button) => button.removeAttribute("data-swap"));
  await page.click("#touch");
  await page.waitForURL("**/all");
  await expect.poll(notices).toEqual(["Deleted."]);
});

test("Edit opens, though it was clicked during a refresh", async () => {
  const [list, form] = [gate(), gate()];
  const body = (text) =>
    `${TOUCH("#list")}<p id="list"><b>${text}</b> <a class="fn-ajaxLoader fn-overlay" href="/edit">Edit</a></p>`;
  const { page, server, count } = await openAuto(body("Old"), { "/touch": { status: 204 }, "/edit": form.route });
  server.routes["/"] = list.route;
  await page.click("#touch");
  const refresh = await list.arrived();
  await page.click("#list a");
  const edit = await form.arrived();
  refresh.answer(wholePage(body("New")));
  await expect.poll(() => count("after_load")).toBe(1);
  edit.answer("<h2>Form</h2>");
  await page.getByRole("dialog", { name: "Form" }).waitFor();
  await page.keyboard.press("Escape");
  await expect.poll(() => page.textContent("#list b")).toBe("New");
});

test.each(["inner", "outer"])(
  "a frame in a table's row has the row's width, and gives the row back (%s)",
  async (swap) => {
    const link = `<a class="fn-ajaxLoader" href="/edit" data-frame data-target="closest tr" data-swap="${swap}">Edit</a>`;
    const { page, click, html } = await openAuto(
      `<table><tr><td>First column</td><td>Second column</td><td>Third</td></tr><tr><td colspan="2">A</td><td>${link}</td></tr></table>`,
      { "/edit": '<a href="/">Cancel</a>' },
    );
    const before = await page.textContent("table");
    await click("text=Edit");
    const widths = await page.$$eval("tr:first-child, td:has(.fnbus-frame)", (all) => all.map((it) => it.offsetWidth));
    expect(widths[1]).toBe(widths[0]);
    await click("text=Cancel");
    expect([await page.textContent("table"), await html("table")]).toEqual([
      before,
      expect.not.stringContaining("fnbus-frame"),
    ]);
  },
);

test.each([
  ["a conflict", (form) => ({ status: 422, body: form('<p class="error">Changed by someone else.</p>') })],
  ["a wizard's next step", (form) => form("")],
])("the second click of a double click does nothing, though %s has come in between", async (_, respond) => {
  const form = (inner) =>
    `<form class="fn-ajaxLoader" action="/save" method="post"><button>Save</button>${inner}</form>`;
  const { page, server, loading, click } = await openAuto(form(""), { "/save": respond(form) });
  await loading(() => page.click("button"));
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  await click("button");
  expect(sent(server)).toHaveLength(2);
});

test("the notice that the server is away goes with the next response to any link", async () => {
  const link = (id) => `<a id="${id}" class="fn-ajaxLoader" href="/${id}" data-swap="none">${id}</a>`;
  const { click, notices } = await openAuto(link("dead") + link("alive"), {
    "/dead": (_, response) => void response.destroy(),
    "/alive": "",
  });
  await click("#dead");
  expect(await notices()).toEqual([expect.stringContaining("could not be reached")]);
  await click("#alive");
  expect(await notices()).toEqual([]);
});

test("a refresh that has waited for the pager does not bring the page before back", async () => {
  const list = (text) => `<div id="list" class="fn-ajaxLoader" data-select="#list"><a href="/next">${text}</a></div>`;
  const next = gate();
  const { page, server, click, loading } = await openAuto(TOUCH("#list") + list("First"), { "/next": next.route });
  Object.assign(server.routes, { "/": wholePage(list("First")), "/touch": { status: 204 } });
  await page.click("text=First");
  await click("#touch");
  await loading(async () => (await next.arrived()).answer(list("Second")));
  // Timers run in order, so the refresh has had its next turn by then.
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 300)));
  expect(await page.textContent("#list")).toBe("Second");
});

test("a refresh waits for a form that came back with errors, whose text is in its markup", async () => {
  const list = (text) =>
    `<div id="list">${text}<div id="place"><a class="fn-ajaxLoader" href="/edit" data-frame data-target="#place">Edit</a></div></div>`;
  const form = (value) =>
    `<form method="post" action="/save"><input name="title" value="${value}"><button>Save</button></form><a href="/">Cancel</a>`;
  const { page, server, click } = await openAuto(TOUCH("#list") + list("Old"), {
    "/edit": form(""),
    "/save": { status: 422, body: wholePage(form("Typed")) },
    "/touch": { status: 204 },
  });
  server.routes["/"] = wholePage(list("New"));
  await click("text=Edit");
  await page.fill("[name=title]", "Typed");
  await click("text=Save");
  await click("#touch");
  expect(await page.inputValue("[name=title]")).toBe("Typed");
  await page.click("text=Cancel");
  await expect.poll(() => page.textContent("#list")).toBe("NewEdit");
});

test("a save that ends after its overlay and the one beneath have closed does not miss the parts of that one", async () => {
  const link = (id) =>
    `<a id="${id}" class="fn-ajaxLoader fn-overlay" href="/${id}" data-frame data-refresh="#${id}">Open</a>`;
  const save = gate();
  const { page, click, loading, dialogs, takeErrors } = await openAuto(link("outer"), {
    "/outer": link("inner"),
    "/inner": '<form method="post" action="/save"><button>Save</button></form>',
    "/save": save.route,
  });
  await click("#outer");
  await click("#inner");
  await page.click("text=Save");
  for (const left of [1, 0]) {
    await page.keyboard.press("Escape");
    await expect.poll(dialogs).toBe(left);
  }
  await loading(async () => (await save.arrived()).answer({ status: 204 }));
  expect(await takeErrors()).toEqual([]);
});
