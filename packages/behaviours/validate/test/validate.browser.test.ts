import { expect, test } from "vitest";
import { axeFindings } from "../../../../test/support/axe.js";
import { openPage } from "../../../../test/support/browser.js";
import { exampleIn } from "../../../../test/support/docs.js";
import { afterTeardown } from "../../../../test/support/markup.js";

const DOC = "docs/behaviours/validate.md";
const EXAMPLE = exampleIn(DOC, "html");
const script = `window.heard = [];
  fnbus.bus.on("validated saved failed", ({ type, detail }) => heard.push(type === "validated" ? detail.name + " " + detail.isValid : type));`;

const label = (name) => `<label for="${name}">${name}</label>`;
const input = (name, value, more = "") => `<input id="${name}" name="${name}" value="${value}" ${more}>`;
/** How each kind of template writes a field, without and with an error. */
const STYLES = {
  Bootstrap: (name, value, error) =>
    `<div class="mb-3 ${error && "has-error"}">${label(name)}<div>${input(name, value)}</div>${error && `<p class="error">${error}</p>`}</div>`,
  "Django's as_p": (name, value, error) =>
    `${error && `<ul class="errorlist"><li>${error}</li></ul>`}<p>${label(name)}${input(name, value)}</p>`,
  Rails: (name, value, error) =>
    error
      ? `<div class="field"><div class="field_with_errors">${label(name)}</div><div class="field_with_errors">${input(name, value)}</div><p class="error">${error}</p></div>`
      : `<div class="field">${label(name)}${input(name, value)}</div>`,
  "no wrappers": (name, value, error) =>
    `${label(name)}${input(name, value, error && 'class="is-invalid"')}${error && `<div class="invalid-feedback">${error}</div>`}`,
};

/** A value needs three letters. The server trims what it echoes. */
function render(body = undefined, style = STYLES.Bootstrap, attributes = "", more = "") {
  const values = new URLSearchParams(body);
  const fields = ["title", "city", "note"].map((name) => {
    const value = values.get(name)?.trim() ?? "";
    return style(name, value, body && value.length < 3 ? `Short ${name} ${value}` : "");
  });
  return `<form class="fn-validate" method="post" action="/posts" ${attributes}>${fields.join("")}${more}<button>Save</button></form>`;
}
const inLayout = (form) => `<!doctype html><form action="/search"><input name="title"></form><main>${form}</main>`;

async function openForm({ style, attributes, more, answer, isHeld, ...options } = {}) {
  const held = [];
  const respond = answer ?? (({ body }) => ({ status: 422, body: inLayout(render(body, style, attributes, more)) }));
  const opened = await openPage({
    script,
    body: `<main><h1>Post</h1>${render(undefined, style, attributes, more)}</main>`,
    ...options,
    routes: {
      "/posts": async (request) => {
        if (isHeld) await new Promise((resolve) => held.push(resolve));
        return respond(request);
      },
      ...options.routes,
    },
  });
  const { page, server } = opened;
  return {
    ...opened,
    async leave(name, text) {
      await page.fill(`#${name}`, text);
      await page.keyboard.press("Tab");
    },
    /** Lets the server answer its nth request. */
    async release(nth) {
      await expect.poll(() => held.length).toBeGreaterThan(nth);
      const finished = page.waitForEvent("requestfinished");
      held[nth]();
      await finished;
    },
    asked: () => server.requests.map(({ headers }) => headers["fnbus-validate"]),
    messages: () => page.locator("form").getByText(/Short/).allTextContents(),
    heard: () => page.evaluate("heard"),
  };
}

test.each(Object.keys(STYLES))("%s: only the field's own error comes and goes, and typing goes on", async (name) => {
  const { page, leave, release, messages, heard } = await openForm({ style: STYLES[name], isHeld: true });
  await leave("title", "a ");
  await page.keyboard.type("Li");
  await release(0);
  await expect.poll(messages).toEqual(["Short title a"]);
  await page.keyboard.type("m");
  expect([await page.inputValue("#title"), await page.inputValue("#city")]).toEqual(["a ", "Lim"]);
  expect(await page.getAttribute("#title", "aria-invalid")).toBe("true");
  await expect.poll(() => page.textContent("[role=status]")).toBe("Short title a");

  await leave("city", "L");
  await release(1);
  await expect.poll(messages).toEqual(["Short title a", "Short city L"]);
  await leave("title", "abc");
  await release(2);
  await expect.poll(heard).toEqual(["title false", "city false", "title true"]);
  expect([await messages(), await page.getAttribute("#title", "aria-invalid")]).toEqual([["Short city L"], null]);
  await page.$eval("form", (form) => form.reset());
  expect([await page.inputValue("#title"), await page.inputValue("#city")]).toEqual(["", ""]);
});

test("the latest answer wins, and one for text that has changed since is dropped", async () => {
  const { page, leave, release, asked, messages, heard } = await openForm({ isHeld: true });
  await leave("title", "a");
  await expect.poll(asked).toEqual(["title"]);
  await leave("title", "b");
  await expect.poll(asked).toEqual(["title", "title"]);
  await leave("city", "c");
  await expect.poll(asked).toEqual(["title", "title", "title city"]);
  await page.click("#city");
  await page.keyboard.type("ity");
  for (const nth of [2, 0, 1]) await release(nth);
  await expect.poll(messages).toEqual(["Short title b"]);
  await page.keyboard.press("Tab");
  await release(3);
  await expect.poll(heard).toEqual(["title false", "city true"]);
  expect(await messages()).toEqual(["Short title b"]);
});

test("no file is sent, a file and a password stay, and odd names get through", async () => {
  const more = `<p><input type="file" name="file"></p><p><input type="password" id="secret" name="mot de passé"></p><input type="hidden" name="action">`;
  const { page, server, leave, asked, heard } = await openForm({ more, attributes: 'enctype="multipart/form-data"' });
  await page.setInputFiles("[type=file]", { name: "plan.txt", mimeType: "text/plain", buffer: Buffer.from("Plan") });
  await leave("secret", "hush");
  await expect.poll(heard).toEqual(["mot de passé true"]);
  expect([asked(), server.requests[0].body]).toEqual([
    ["mot%20de%20pass%C3%A9"],
    "title=&city=&note=&mot+de+pass%C3%A9=hush&action=",
  ]);
  expect([await page.inputValue("#secret"), await page.inputValue("[type=file]")]).toEqual([
    "hush",
    "C:\\fakepath\\plan.txt",
  ]);
});

test("dependent fields follow, by keyboard too, and a part that the answer lacks is named", async () => {
  const markup = exampleIn(DOC, "html", "Dependent fields");
  const inPeru = markup
    .replace("<option>Peru", "<option selected>Peru")
    .replace("Lyon", "Cusco")
    .replace("Paris", "Lima");
  const { page, server, takeErrors } = await openPage({ body: markup, routes: { "/addresses": inPeru } });
  await page.focus("[name=country]");
  await page.keyboard.press("ArrowDown");
  await expect.poll(() => page.textContent("[name=city]")).toBe("CuscoLima");
  expect([await page.inputValue(":focus"), await page.inputValue("[name=city]")]).toEqual(["Peru", "Cusco"]);

  server.routes["/addresses"] = markup.replace('id="cities"', "");
  await page.keyboard.press("ArrowUp");
  await expect
    .poll(takeErrors)
    .toEqual([expect.stringContaining('"#cities" matches 1 in the form and 0 in the answer')]);
  expect(await page.inputValue(":focus")).toBe("France");
});

test.each([
  ["a redirect to another page", { status: 303, headers: { location: "/shown" } }],
  ["a redirect to a form with no errors", { status: 303, headers: { location: "/" } }],
  ["a 201", { status: 201, body: render() }],
  ["a 204", { status: 204 }],
  ["JSON", { headers: { "content-type": "application/json" }, body: "{}" }],
])("%s looks like a save: it is reported, and checks stop", async (_, answer) => {
  const routes = { "/shown": "<!doctype html><p>Saved</p>" };
  const { page, leave, asked, heard, takeErrors } = await openForm({ answer: () => answer, routes });
  await leave("title", "Spring");
  await expect.poll(takeErrors).toEqual([expect.stringMatching(/posts may have saved the record.*data-validate-url/)]);
  const before = asked().length;
  await page.evaluate(() => fnbus.instance(document.forms[0], "validate").check(city));
  expect([asked().length, await heard(), await page.inputValue("#title")]).toEqual([before, ["failed"], "Spring"]);
});

test("a URL of its own, a redirect back with errors, a failure and an answer that says it saved nothing", async () => {
  const { server, leave, asked, messages, heard } = await openForm({
    attributes: 'data-url="/check" data-fields="#title,#city"',
    routes: { "/check": { status: 500 }, "/back": inLayout(render("title=a&city=b")) },
  });
  await leave("note", "n");
  await leave("title", "a");
  await expect.poll(heard).toEqual(["failed"]);
  server.routes["/check"] = { status: 204, headers: { "fnbus-saved": "no" } };
  await leave("city", "c");
  await expect.poll(asked).toEqual(["title", "title city"]);
  server.routes["/check"] = { status: 302, headers: { location: "/back" } };
  await leave("city", "b");
  await expect.poll(messages).toEqual(["Short title a", "Short city b"]);
});

test("beside a loader, a question and a draft: Save sends no check, and a check asks nothing and keeps the draft", async () => {
  const { page, leave, asked, messages } = await openForm({
    body: render().replace("fn-validate", "fn-validate fn-ajaxLoader fn-confirm fn-autosave"),
  });
  await leave("title", "a");
  await expect.poll(messages).toEqual(["Short title a"]);
  await leave("city", "Lima");
  await expect.poll(asked).toEqual(["title", "city"]);
  await page.goto(page.url());
  expect([await page.inputValue("#title"), await page.inputValue("#city")]).toEqual(["a", "Lima"]);

  await expect.poll(messages).toEqual(["Short title a"]);
  await page.evaluate(() => fnbus.detach(document.forms[0], "confirm"));
  const before = asked().length;
  await page.fill("#note", "n");
  await page.click("button", { delay: 100 });
  await expect.poll(messages).toEqual(["Short title a", "Short note n"]);
  expect(asked().slice(before)).toEqual([undefined]);
});

test("the docs' example passes axe from right to left, and a teardown drops what is under way", async () => {
  const invalid = EXAMPLE.replace('name="email">', 'name="email"> <span class="error">Taken</span>');
  const { page, server } = await openPage({
    html: 'lang="ar" dir="rtl"',
    body: `<main><h1>Sign up</h1><div>${EXAMPLE}</div></main>`,
    routes: { "/users": invalid },
  });
  await page.fill("#email", "a");
  await page.keyboard.press("Tab");
  await page.getByRole("status").getByText("Taken").waitFor({ state: "attached" });
  expect(await axeFindings(page)).toEqual([]);

  server.routes["/users"] = () => undefined;
  await page.fill("#name", "b");
  await Promise.all([page.waitForRequest("**/users"), page.keyboard.press("Tab")]);
  const aborted = page.waitForEvent("requestfailed");
  const shown = invalid.replace('name="email"', 'name="email" value="" aria-invalid="true"');
  const { actual, expected } = await afterTeardown(page, "main div", shown);
  await aborted;
  expect([actual, await page.locator("[role=status]").count()]).toEqual([expected, 0]);
});

test("Select2 goes on working in a checked group and in a dependent one", async () => {
  const markup = exampleIn(DOC, "html", "Dependent fields").replaceAll("<select", '<select class="fn-select2"');
  const { page, server } = await openPage({
    jquery: "3.7",
    csp: false,
    scripts: ["/node_modules/select2/dist/js/select2.js", "/fnbus.global.js"],
    head: '<link rel="stylesheet" href="/node_modules/select2/dist/css/select2.css">',
    script: `${script}; fnbus.adopt("select2")`,
    body: markup,
    routes: {
      "/addresses": markup
        .replace("<option>Peru", "<option selected>Peru")
        .replace("Lyon", "Cusco")
        .replace("Paris", "Lima"),
    },
  });
  const chosen = () => page.locator(".select2-selection__rendered").allTextContents();
  const choose = async (nth, name) => {
    await page.locator(".select2-selection").nth(nth).click();
    await page.locator(".select2-results").getByText(name).click();
  };
  await choose(0, "Peru");
  await expect.poll(chosen).toEqual(["Peru", "Cusco"]);
  const valid = server.routes["/addresses"];
  server.routes["/addresses"] = valid.replace("Lima</option></select></label>", '$&<span class="error">Closed</span>');
  await choose(1, "Lima");
  await page.locator("#cities .error").waitFor();
  expect(await page.textContent(":focus")).toBe("Lima");
  server.routes["/addresses"] = valid;
  await choose(1, "Cusco");
  await page.locator(".error").waitFor({ state: "detached" });
  await expect.poll(() => page.evaluate("heard")).toEqual(["country true", "city false", "city true"]);
  expect([await chosen(), await page.locator("select:not(.select2-hidden-accessible)").count()]).toEqual([
    ["Peru", "Cusco"],
    0,
  ]);
});

test("in a frame in an overlay a check names the frame's page as its referrer, and closes nothing", async () => {
  const { page, server, leave, messages } = await openForm({
    body: '<a class="fn-ajaxLoader fn-overlay" href="/new" data-frame>New</a>',
    routes: { "/new": inLayout(render()) },
  });
  await page.click("a");
  await leave("title", "a");
  await expect.poll(messages).toEqual(["Short title a"]);
  expect(server.requests.at(-1).headers.referer).toBe(`${server.origin}/new`);
  await expect.poll(() => page.textContent("dialog [role=status]")).toBe("Short title a");
});

test("it needs a form", async () => {
  const { takeErrors } = await openPage({ body: '<input class="fn-validate">' });
  expect(await takeErrors()).toEqual([expect.stringContaining("it needs a <form>")]);
});

const AUTO = {
  scripts: [],
  script: undefined,
  head: '<script type="module" src="/fnbus.auto.js"></script>',
};
const bound = (page) => page.waitForFunction(() => window.fnbus?.instance(document.forms[0], "validate"));

test("messages and marks go when a save succeeds, and those of a file when another is chosen", async () => {
  const more = '<p><input type="file" name="file" class="big is-invalid"> <span class="error">Too large</span></p>';
  const { page, leave, messages } = await openForm({
    ...AUTO,
    body: render(undefined, undefined, 'data-swap="none"', more).replace("fn-validate", "fn-validate fn-ajaxLoader"),
    answer: ({ headers, body }) => (headers["fnbus-validate"] ? { status: 422, body: render(body) } : { status: 204 }),
  });
  await bound(page);
  await leave("title", "a");
  await expect.poll(messages).toEqual(["Short title a"]);
  expect(await page.getByText("Too large").count()).toBe(1);
  await page.setInputFiles("[type=file]", { name: "plan.txt", mimeType: "text/plain", buffer: Buffer.from("Plan") });
  expect([await page.getByText("Too large").count(), await page.getAttribute("[type=file]", "class")]).toEqual([
    0,
    "big",
  ]);

  await page.fill("#title", "Spring");
  await page.click("button");
  await expect.poll(messages).toEqual([]);
  expect(await page.locator(".has-error,[aria-invalid]").count()).toBe(0);
  expect(await page.locator(".mb-3").count()).toBe(3);
});

test("an error from the submit goes when another field puts it right, and numbered fields with labels stay apart", async () => {
  const form = (error, second = "") => `<form class="fn-validate" method="post" action="/posts"><fieldset>
    <p>${label("day_1")}${input("day_1", "5")}</p><p>${label("day_2")}${input("day_2", "3")}${error}</p>
    </fieldset><fieldset><p>${label("line_1")}${input("line_1", "")}</p>
    <p>${label("line_2")}${input("line_2", "")}${second}</p></fieldset></form>`;
  const { page, leave, messages } = await openForm({
    ...AUTO,
    body: form('<b class="error">Short stay</b>'),
    answer: () => form("", '<b class="error">Short line</b>'),
  });
  await bound(page);
  await leave("line_1", "Quay");
  await expect.poll(messages).toEqual([]);
});
