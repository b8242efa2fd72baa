import { expect, test } from "vitest";
import { gate, open, wholePage } from "./support.js";

const caret = (page) =>
  page.evaluate(() => [
    document.activeElement.value,
    document.activeElement.selectionStart,
    document.activeElement.selectionEnd,
  ]);
const form = (inner, attributes = "") =>
  `<form class="fn-ajaxLoader" action="/save" method="post" ${attributes}>${inner}<button>Save</button></form>`;

test("focus, caret and typed text stay through every replacing swap", async () => {
  const fields = (
    version,
  ) => `<div id="box"><h2>${version}</h2><input name="q"><textarea name="note"></textarea><input type="checkbox" name="c">
    <select name="s"><option>a<option>b</select><input name="price" value="${version}"><input name="n[]"><input name="n[]"><input type="email" name="mail"></div>`;
  const { page, server, focused } = await open(
    `<i class="fn-ajaxLoader" data-url="/x" data-target="#box"></i>${fields(0)}`,
  );
  let version = 0;
  const refresh = async (swap) => {
    server.routes["/x"] = fields(++version);
    await page.evaluate((swap) => {
      const loader = fnbus.instance(document.querySelector("i"), "ajaxLoader");
      loader.option("swap", swap);
      return loader.load();
    }, swap);
    expect(await page.textContent("h2")).toBe(`${version}`);
  };
  await page.fill("textarea", "draft");
  await page.check("[name=c]");
  await page.selectOption("select", "b");
  await page.fill("[name=q]", "hello");
  await page.evaluate(() => document.activeElement.setSelectionRange(1, 3));
  for (const swap of ["inner", "outer", "morph"]) {
    await refresh(swap);
    expect([await focused(), await caret(page)], swap).toEqual(["q", ["hello", 1, 3]]);
    const values = await page.$$eval("textarea, [name=c], select, [name=price]", (all) =>
      all.map((f) => f.checked || f.value),
    );
    expect(values, swap).toEqual(["draft", true, "b", `${version}`]);
  }
  await page.fill("[name='n[]'] >> nth=1", "second");
  await refresh("outer");
  expect(await page.$$eval("[name='n[]']", (all) => all.map((f) => [f.value, f === document.activeElement]))).toEqual([
    ["", false],
    ["second", true],
  ]);
  await page.fill("[name=mail]", "a@");
  await refresh("outer");
  await page.keyboard.type("b");
  expect(await page.inputValue("[name=mail]")).toBe("a@b");
});

test("a saved form starts afresh, but for what was typed since", async () => {
  const write = gate();
  const blank = form('<input name="a"><input name="b">');
  const { page, loading, focused } = await open(blank, { "/save": write.route });
  const values = () => page.$$eval("input", (all) => all.map(({ value }) => value));
  await page.fill("[name=a]", "sent");
  await page.keyboard.press("Enter");
  await loading(async () => (await write.arrived(1)).answer(blank));
  expect([await values(), await focused(), await page.locator("form").count()]).toEqual([["", ""], "a", 1]);

  await page.evaluate(() => Object.assign(document.forms[0].dataset, { swap: "none", reset: "" }));
  await page.fill("[name=a]", "sent");
  await page.keyboard.press("Enter");
  await page.fill("[name=b]", "newer");
  await loading(async () => (await write.arrived(2)).answer({ status: 204 }));
  expect([await values(), await focused()]).toEqual([["", "newer"], "b"]);
});

test("a form that saves on Enter through wiring also starts afresh", async () => {
  const blank = form('<input name="a">', 'data-fn-on="submit->ajaxLoader.load"');
  const { page, loading, server } = await open(blank, { "/save": blank });
  await page.fill("input", "sent");
  await loading(() => page.keyboard.press("Enter"));
  expect([await page.inputValue("input"), server.requests.length]).toEqual(["", 1]);
});

test("a link to another record takes no text along, and focus lands in the new content", async () => {
  const { page, click, focused } = await open(
    `<div id="panel" class="fn-ajaxLoader"><input name="note"><a href="/other">Other</a></div>`,
    { "/other": '<section id="other"><input name="note"></section>' },
  );
  await page.fill("input", "about the first");
  await click("a");
  expect([await page.inputValue("input"), await focused()]).toEqual(["", "other"]);
  await page.keyboard.press("Tab");
  expect([await focused(), await page.getAttribute("#other", "tabindex")]).toEqual(["note", null]);
});

test("a 422 replaces the form whatever the target, focuses the first error, and keeps password and file", async () => {
  const fields = (mark, value = "") =>
    `<input name="name" value="${value}">${mark}<input type="password" name="secret"><input type="file" name="f">`;
  const target = 'data-target="#out" data-swap="append"';
  const { page, click, server, focused, html, count, stuck } = await open(
    `${form(fields('<input name="mail">'), target)}<p id="out">old</p>`,
  );
  await page.fill("[name=name]", "Ann");
  await page.fill("[name=secret]", "pw");
  await page.setInputFiles("[name=f]", { name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("a") });
  const answers = [
    `<p class="error">Wrong</p>${form(fields('<input name="mail" aria-invalid="true">', "Ann"), target)}`,
    `<p class="error">Wrong</p>${form(fields('<div class="field_with_errors"><input name="mail"></div>', "Ann"), target)}`,
    wholePage(
      `<form><input name="q"></form>${form(`<p class="error">Wrong</p>${fields('<input name="mail" class="is-invalid">', "Ann")}`, target)}`,
    ),
  ];
  for (const body of answers) {
    server.routes["/save"] = { status: 422, body };
    await click("button");
    expect([await focused(), await page.locator("form").count(), await page.locator("p.error").count()]).toEqual([
      "mail",
      1,
      1,
    ]);
    expect(await page.$$eval("input", (all) => all.map((f) => f.files?.[0].name ?? f.value))).toEqual([
      "Ann",
      "",
      "pw",
      "a.txt",
    ]);
  }

  server.routes["/save"] = { status: 422, body: '<p id="only" role="alert">Only a message</p>' };
  await click("button");
  await click("button");
  expect([await page.locator("#only").count(), await page.inputValue("[name=name]")]).toEqual([1, "Ann"]);
  expect([
    await html("#out"),
    await count("saved"),
    await count("failed"),
    await count("content"),
    await stuck(),
  ]).toEqual(["old", 0, 0, 0, 0]);
  server.routes["/save"] = "!";
  await click("button");
  expect([await html("#out"), await page.locator("#only").count()]).toEqual(["old!", 0]);
});

test.each([
  ["beside it", (inner) => `<h2>Edit</h2>${inner}<form action="/delete"><input type="submit"></form>`],
  ["around it", (inner) => `<div class="card"><h2>Edit</h2><div class="body">${inner}</div><a href="/">Back</a></div>`],
])("a form that comes back in its template does not double what stands %s", async (_, template) => {
  const view = (message) => template(`${message && `<p role="alert">${message}</p>`}${form('<input name="a">')}`);
  const { page, click, server, html } = await open(`<main>${view("")}</main>`);
  for (const [status, message] of [
    [422, "Too short"],
    [422, "Too short"],
    [422, "Taken"],
    [200, "Saved"],
    [200, "Saved again"],
    [422, ""],
  ]) {
    server.routes["/save"] = { status, body: view(message) };
    await click("button");
    await page.focus("input");
    expect(await html("main"), message).toBe(view(message).replace(" >", ">"));
  }
});

test("two forms side by side each show the same error", async () => {
  const named = (id) => form('<input name="a">', `id="${id}"`);
  const { page, click, server } = await open(named("one") + named("two"));
  for (const id of ["one", "two"]) {
    server.routes["/save"] = { status: 422, body: `<p>Required</p>${named(id)}` };
    await click(`#${id} button`);
  }
  expect(await page.locator("p + form").count()).toBe(2);
});
