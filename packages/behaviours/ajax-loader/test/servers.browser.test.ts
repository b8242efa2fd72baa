// Writes with no frame, answered as stock controllers answer them.
import { expect, test } from "vitest";
import { pageHtml } from "../../../../test/support/page.js";
import { openSite } from "./site.js";
import { gate, open, redirect, sent, typed, wholePage } from "./support.js";

const form = (inner, attributes = "") =>
  `<form class="fn-ajaxLoader" action="/save" method="post" ${attributes}>${inner}<button id="save">Save</button></form>`;
const notices = (page) => page.locator(".fnbus-notice").allTextContents();
const FILE = { name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("a") };

test("each framework's error marks count under 200 and 400, and focus goes to the field", async () => {
  const { page, click, server, focused, count } = await open(
    `${form('<input name="a"><input name="b">', 'data-target="#out"')}<p id="out"></p>`,
  );
  const marked = [
    '<div id="error_explanation">1 error</div><input name="a"><div class="field_with_errors"><input name="b"></div>',
    '<p><input name="a"></p><ul class="errorlist"><li>No</li></ul><p><input name="b"></p>',
    '<p class="errornote">No</p><input name="a"><div class="form-row errors"><ul class="errorlist"><li>No</li></ul><div><input name="b"></div></div>',
    '<input name="a"><input name="b" class="is-invalid"><div class="invalid-feedback">No</div>',
    '<input name="a"><div><input name="b"><div class="invalid-feedback d-block">No</div></div>',
    '<input name="a"><details><summary>More</summary><input name="b" aria-invalid="true"></details>',
  ];
  await page.fill("[name=a]", "typed");
  for (const [index, fields] of marked.entries()) {
    server.routes["/save"] = {
      status: index % 2 ? 400 : 200,
      body: wholePage(`<form action="/out" method="post"></form>${form(fields, 'data-target="#out"')}`),
    };
    await click("#save");
    expect([await focused(), await page.inputValue("[name=a]"), await page.locator("form").count()], fields).toEqual([
      "b",
      "typed",
      1,
    ]);
  }
  expect([await count("saved"), await count("failed"), await page.innerHTML("#out")]).toEqual([0, 0, ""]);
});

test("what only looks like an error leaves a save a save, and `errors` names a site's own marks", async () => {
  const fields =
    '<p class="alert-danger">This cannot be undone.</p><input name="a"><div class="invalid-feedback">Needed</div><span class="error"></span>';
  const { page, click, server, count } = await open(form(fields));
  server.routes["/save"] = form(
    `${fields}<p class="error" hidden>Later</p><i class="oops">No</i>`,
    'data-errors=".oops"',
  );
  await click("#save");
  expect(await count("saved")).toBe(1);
  await click("#save");
  expect([await count("saved"), await page.locator(".oops").count()]).toEqual([1, 1]);
});

test("a redirect back with errors is fetched once, and shown", async () => {
  const { page, click, server, count, focused } = await open(
    form('<input name="a"><input type="password" name="p"><input type="password" name="q">'),
  );
  const back = (above, mark = "") =>
    wholePage(
      above +
        form(`<input name="a" value="typed" ${mark}><input type="password" name="p"><input type="password" name="q">`),
    );
  await page.fill("[name=a]", "typed");
  await page.fill("[name=p]", "secret");
  Object.assign(server.routes, {
    "/save": redirect("/back"),
    "/back": back('<div class="alert alert-danger"><ul><li>Too short.</li></ul></div>', 'class="is-invalid"'),
  });
  await click("#save");
  expect([await focused(), await notices(page), await page.inputValue("[name=p]")]).toEqual([
    "a",
    ["Too short."],
    "secret",
  ]);
  await page.fill("[name=a]", "other");
  server.routes["/back"] = back("").replace("typed", "other").replace("<button", '<i id="own">No</i><button');
  await click("#save");
  expect([await page.textContent("#own"), await count("saved")]).toEqual(["No", 0]);
  expect(sent(server).filter((line) => line.startsWith("GET"))).toHaveLength(2);
});

test("a flash is seen once on the page that the browser goes to", async () => {
  const { page, state, notices } = await openSite({
    extra: '<a id="go" class="fn-ajaxLoader" href="/posts/1/edit">Go</a>',
  });
  state.isSignedIn = false;
  await page.click("#go");
  await page.waitForURL("**/login");
  await expect.poll(notices).toEqual(["Please sign in."]);
  await page.reload();
  expect([await page.evaluate("sessionStorage.length"), await notices()]).toEqual([0, []]);
});

test("a flash is shown before leaving for a page that has no script", async () => {
  const { page } = await open(form(""), {
    "/save": redirect("/bare"),
    "/bare": wholePage('<p class="notice">Sent.</p>'),
  });
  await page.click("#save");
  await expect.poll(() => notices(page)).toEqual(["Sent."]);
  await page.waitForURL("**/bare");
});

test("a refused delete keeps its row, and one that went through loses it, whatever the flash's colour", async () => {
  const row = (id) =>
    `<li id="row${id}"><a class="fn-ajaxLoader" href="/rows/${id}" data-method="delete" data-target="closest li" data-swap="remove">x</a></li>`;
  const { page, click, server, count } = await open(`<ul>${row(1)}${row(2)}</ul>`, {
    "/rows/1": redirect("/"),
    "/rows/2": redirect("/?all"),
  });
  const answer = async (id, flash, rows) => {
    server.routes["/"] = wholePage(`${flash}<ul>${rows.map(row).join("")}</ul>`);
    await click(`#row${id} a`);
    return [await page.locator(`#row${id}`).count(), (await notices(page)).at(-1)];
  };
  expect(await answer(1, '<p class="alert">In use.</p>', [1, 2])).toEqual([1, "In use."]);
  expect(await answer(1, '<p id="notice">Not now.</p>', [1, 2])).toEqual([1, "Not now."]);
  expect(await answer(2, '<ul class="messages"><li class="error">Protected.</li></ul>', [1, 2])).toEqual([
    1,
    "Protected.",
  ]);
  expect(await count("saved")).toBe(0);
  expect(await answer(1, '<p class="alert alert-danger">Deleted.</p>', [2])).toEqual([0, "Deleted."]);
});

test("an upload that is redirected to its own URL ends as any other form does", async () => {
  const { page, server } = await open(`${form('<input type="file" name="f">', 'data-target="#out"')}<p id="out"></p>`, {
    "/save": ({ method }) => (method === "POST" ? redirect("/save") : pageHtml({ body: "<h1>Anew</h1>" })),
  });
  await page.setInputFiles("[name=f]", FILE);
  await page.click("#save");
  await page.waitForURL(`${server.origin}/save`);
});

test("a script for an answer: its Location is followed, else it fails, or runs if it may", async () => {
  const { page, click, server, count, html } = await open(
    `${form("", 'data-target="#out" data-select="b"')}<p id="out"></p>`,
    { "/next": wholePage("<b>next</b>") },
    { csp: false },
  );
  let downloads = 0;
  page.on("download", () => downloads++);
  server.routes["/save"] = {
    headers: { "content-type": "text/javascript", location: "/next" },
    body: "Turbolinks.visit()",
  };
  await click("#save");
  expect([await html("#out"), await count("saved")]).toEqual(["<b>next</b>", 1]);
  server.routes["/save"] = typed("text/javascript; charset=utf-8", "window.ran = 'é'");
  await click("#save");
  expect([await count("failed"), await count("saved"), await page.evaluate("window.ran")]).toEqual([1, 1, undefined]);
  await page.evaluate(() => void (document.forms[0].dataset.scripts = ""));
  await click("#save");
  expect([await count("saved"), await page.evaluate("window.ran"), downloads]).toEqual([2, "é", 0]);
});

test("errors in JSON stand beside their fields, as text, until the next answer", async () => {
  const fields =
    '<input name="x"><label>T <input name="post[title]" aria-describedby="hint"></label><input name="rows[0][name]">';
  const { page, click, server, focused, count } = await open(
    `<i class="fn-toast"></i>${form(fields, 'data-swap="none"')}`,
  );
  const described = () =>
    page.$$eval("[aria-invalid]", (all) =>
      all.map((field) => document.getElementById(field.getAttribute("aria-describedby").split(" ").at(-1)).textContent),
    );
  const before = await page.innerHTML("form");
  for (const [json, texts] of [
    [
      { message: "Invalid.", errors: { title: ["<b>Short</b>"], "rows.0.name": ["Needed."] } },
      ["<b>Short</b>", "Needed."],
    ],
    [{ title: ["is blank"] }, ["is blank"]],
    [{ errors: { title: [{ message: "Required.", code: "required" }], __all__: ["Both wrong."] } }, ["Required."]],
  ]) {
    server.routes["/save"] = typed("application/json", JSON.stringify(json), 422);
    await click("#save");
    expect([await described(), await focused()]).toEqual([texts, "post[title]"]);
  }
  expect([await page.textContent("form > :first-child"), await count("failed")]).toEqual(["Both wrong.", 3]);
  server.routes["/save"] = { status: 204 };
  await click("#save");
  expect(await page.innerHTML("form")).toBe(before);
});

test("413 and a stale token are named, in the site's own words if it has any, and a new token is used", async () => {
  const [old, fresh, newest] = ["a", "b", "c"].map((letter) => letter.repeat(40));
  const token = (value) => `<input type="hidden" name="_token" value="${value}">`;
  const { page, click, server } = await open(
    `${form(token(old), 'data-swap="none"')}
    <form class="fn-ajaxLoader" action="/in" method="post" data-swap="none"><input type="password" name="p"><button id="in">In</button></form>
    <form action="https://pay.example/">${token(old)}</form>`,
    { "/in": { status: 204 } },
  );
  const failure = async (route) => {
    server.routes["/save"] = route;
    await click("#save");
    return (await notices(page)).join();
  };
  const tokens = () => page.$$eval("[name=_token]", (all) => all.map(({ value }) => value));
  server.routes["/"] = wholePage(form(token(fresh)));
  expect(await failure({ status: 413, body: "<html>nginx</html>" })).toContain("too large");
  expect(await failure({ status: 403, body: wholePage("<p>CSRF verification failed.</p>") })).toContain("had expired");
  expect(await tokens()).toEqual([fresh, old]);
  expect(await failure({ status: 403, body: wholePage('<meta name="csrf-token" content="x"><p>No.</p>') })).toContain(
    "not allowed",
  );
  await page.evaluate(() => void (document.forms[0].dataset.deniedText = "Refusé."));
  expect(await failure({ status: 419 })).toBe("Refusé.");
  server.routes["/"] = wholePage(form(token(newest)));
  await click("#in");
  expect(await tokens()).toEqual([newest, old]);
});

test("a form that is opened away from its target is the browser's to send", async () => {
  const { page, server } = await open(form('<input name="a" value="1">', 'data-target="#row7" data-swap="outer"'), {
    "/save": wholePage("Saved"),
  });
  await page.click("#save");
  await page.waitForURL("**/save");
  expect([sent(server), server.requests[0].headers["x-requested-with"]]).toEqual([["POST /save a=1"], undefined]);
});

test("a POST that stores nothing is a read: no saved, the latest wins, and an empty answer empties", async () => {
  const slow = gate();
  const { page, click, loading, server, count, html } = await open(
    `${form('<input name="a"><button id="look" data-saves="false">Preview</button>', 'data-target="#out"')}<p id="out">old</p>`,
    { "/save": slow.route },
  );
  await page.click("#look");
  const first = await slow.arrived(1);
  await page.click("#look");
  await expect.poll(() => first.isClosed).toBe(true);
  await loading(async () => (await slow.arrived(2)).answer("second"));
  expect(await html("#out")).toBe("second");
  server.routes["/save"] = { headers: { "Fnbus-Saved": "no" }, body: "" };
  await click("#save");
  expect([await html("#out"), await count("saved")]).toEqual(["", 0]);
});

test.each([
  ["in a cell", (cells) => `<tr id="r"><td>${form("", 'id="f"')}</td>${cells}</tr>`, ""],
  ["outside the table", (cells) => `<tr>${cells}</tr>`, form("", 'id="f"')],
])("a 422 that is the row of a form's fields replaces that row: the form %s", async (_, row, outside) => {
  const cells = (mark = "") => `<td><input form="f" name="a"></td><td><input form="f" name="b" ${mark}></td>`;
  const { page, click, focused } = await open(`${outside}<table><tbody>${row(cells())}</tbody></table>`, {
    "/save": { status: 422, body: row(cells('aria-invalid="true"')) },
  });
  await page.fill("[name=a]", "typed");
  await click("#save");
  await click("#save");
  const counts = await Promise.all(["tr", "td td", "input", "form"].map((selector) => page.locator(selector).count()));
  expect([counts, await focused(), await page.inputValue("[name=a]")]).toEqual([[1, 0, 2, 1], "b", "typed"]);
});
