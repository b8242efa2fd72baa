import { expect, test } from "vitest";
import { axeFindings } from "../../../../test/support/axe.js";
import { openPage } from "../../../../test/support/browser.js";
import { exampleIn } from "../../../../test/support/docs.js";
import { afterTeardown } from "../../../../test/support/markup.js";

const EXAMPLE = exampleIn("docs/behaviours/guard.md", "html");
const TITLE = "[name=title]";
const withClass = (classes, attributes = "") => EXAMPLE.replace('"fn-guard"', `"fn-guard ${classes}" ${attributes}`);
const withFields = (fields, form = EXAMPLE) => form.replace("<button>", `${fields}<button>`);
const echo = (form, { body }) => form.replace("Spring", new URLSearchParams(body).get("title"));
const pageOf = (main) =>
  `<!doctype html><title>Page</title><script src="/fnbus.global.js"></script><main>${main}</main>`;

async function open(body, routes = {}, options = {}) {
  const opened = await openPage({ body, routes: { "/away": pageOf("Away"), ...routes }, ...options });
  const { page } = opened;
  const prompts = [];
  page.on("dialog", (dialog) => {
    prompts.push(dialog.type());
    dialog.dismiss();
  });
  const question = page.getByRole("alertdialog");
  return {
    ...opened,
    prompts,
    question,
    answer: (name) => question.getByRole("button", { name }).click(),
    /** Whether the browser would ask before it left the page. */
    isOnGuard: () => page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true }))),
    async type(text) {
      await page.click(TITLE);
      await page.fill(TITLE, text);
    },
  };
}

test("the browser asks before leaving, but not once the change is undone", async () => {
  const { page, prompts, type } = await open(`${EXAMPLE}<a href="/away">Away</a>`);
  await type("Summer");
  await page.click("a", { noWaitAfter: true });
  await expect.poll(() => prompts).toEqual(["beforeunload"]);
  expect(await page.inputValue(TITLE)).toBe("Summer");
  await type("Spring");
  await page.click("a");
  await page.waitForURL("**/away");
  expect(prompts).toHaveLength(1);
});

test("a plain submit is silent, and the page that comes back with errors is on guard", async () => {
  const { page, prompts, type, isOnGuard } = await open(EXAMPLE, {
    "/posts/7": (request) => pageOf(`<p class="alert-danger">Too short</p>${echo(EXAMPLE, request)}`),
  });
  await type("S");
  await page.keyboard.press("Enter");
  await page.getByText("Too short").waitFor();
  expect([prompts, await isOnGuard()]).toEqual([[], true]);
});

test("every kind of field counts, and what browsers, plugins and tokens do by themselves does not", async () => {
  const fields = `<input type="color" name="colour"><input type="range" name="range">
    <input type="datetime-local" name="at" value="2020-01-01T10:00:00"><textarea name="text">\na\r\nb</textarea>
    <select name="one"><option disabled>-</option><option>a</option><option>b</option></select>
    <input type="hidden" name="box" value="0"><input type="checkbox" name="box"><input type="file" name="file">
    <input type="radio" name="pick" value="a" checked><input type="radio" name="pick" value="b">
    <input type="hidden" name="editor" value="raw"><input type="hidden" name="_token" value="old">
    <p id="search"><input name="q"></p><input id="nameless"><input name="elements"><input name="reset">`;
  const { page, isOnGuard } = await open(
    `${withFields(fields, withClass("", 'id="post" data-ignore="#search"'))}<input name="far" form="post">`,
  );
  const set = (name, value) => page.$eval(`[name=${name}]`, (field, value) => (field.value = value), value);
  await set("editor", "tidied");
  await page.click(TITLE);
  await set("_token", "new");
  await page.fill("[name=q]", "q");
  await page.fill("#nameless", "n");
  expect(await isOnGuard()).toBe(false);
  const file = { name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("a") };
  for (const [change, undo] of [
    [() => page.selectOption("select", "b"), () => page.selectOption("select", "a")],
    [() => page.check("[type=checkbox]"), () => page.uncheck("[type=checkbox]")],
    [() => page.check("[value=b]"), () => page.check("[value=a]")],
    [() => page.setInputFiles("[type=file]", file), () => page.setInputFiles("[type=file]", [])],
    [() => set("editor", "typed"), () => set("editor", "tidied")],
    [() => page.fill("[name=far]", "x"), () => page.fill("[name=far]", "")],
  ]) {
    await change();
    expect(await isOnGuard(), `${change}`).toBe(true);
    await undo();
    expect(await isOnGuard(), `${undo}`).toBe(false);
  }
});

test("a row that is added and removed is no change, and a removed row from the server is one", async () => {
  const { page, isOnGuard } = await open(
    withFields(exampleIn("docs/behaviours/repeat.md", "html").replace('data-min="1"', "")),
  );
  await page.click("text=Add a guest");
  await page.keyboard.type("Ann");
  expect(await isOnGuard()).toBe(true);
  await page.getByText("Remove").last().click();
  expect(await isOnGuard()).toBe(false);
  await page.click("text=Remove");
  expect(await isOnGuard()).toBe(true);
});

test("with a loader it stays on guard through a failure and errors, and is silent after saved", async () => {
  const form = withClass("fn-ajaxLoader", 'data-swap="none"');
  const { page, server, prompts, type, isOnGuard } = await open(form, { "/posts/7": { status: 500 } });
  const save = async (answer) => {
    server.routes["/posts/7"] = answer;
    await Promise.all([page.waitForResponse("**/posts/7"), page.click("text=Save")]);
    await page.locator("form:not([aria-busy])").waitFor();
  };
  await type("S");
  await save({ status: 500 });
  expect(await isOnGuard()).toBe(true);
  await save((request) => ({ status: 422, body: echo(form, request) }));
  expect([await page.getAttribute(TITLE, "value"), await isOnGuard()]).toEqual(["S", true]);
  await type("Spring");
  expect(await isOnGuard()).toBe(false);

  await type("Summer");
  await page.evaluate(() => fnbus.bus.emit("saved", { remote: true }, { target: document.forms[0] }));
  expect(await isOnGuard()).toBe(true);
  await save({ status: 204 });
  expect(await isOnGuard()).toBe(false);
  await save(() => page.fill(TITLE, "Typed meanwhile").then(() => ({ status: 204 })));
  expect(await isOnGuard()).toBe(true);

  server.routes["/posts/7"] = { status: 303, headers: { location: "/away" } };
  await page.click("text=Save");
  await page.waitForURL("**/away");
  expect(prompts).toEqual([]);
});

test("a form that is reset after its save is unchanged", async () => {
  const { page, type, isOnGuard } = await open(withClass("fn-ajaxLoader", "data-reset"), {
    "/posts/7": { status: 204 },
  });
  await type("Summer");
  await page.click("text=Save");
  await expect.poll(() => page.inputValue(TITLE)).toBe("Spring");
  await expect.poll(isOnGuard).toBe(false);
});

test("an overlay asks before it closes: by keyboard, in its own words, from right to left, passing axe", async () => {
  const form = withClass("", 'data-question="Lose <b>it</b>?" data-discard-label="Lose" data-keep-label="Stay"');
  const { page, question, answer, type } = await open(
    `<main><h1>Posts</h1><button class="fn-overlay" data-source="template">Edit</button><template>${form}</template></main>`,
    {},
    { html: 'lang="ar" dir="rtl"', script: `window.count = 0; fnbus.bus.on("discarded", () => count++)` },
  );
  await page.click("text=Edit");
  await page.keyboard.press("Escape");
  expect(await page.locator("dialog").count()).toBe(0);

  await page.click("text=Edit");
  await type("Summer");
  await page.keyboard.press("Escape");
  expect([await question.locator("p").textContent(), await page.textContent(":focus")]).toEqual([
    "Lose <b>it</b>?",
    "Stay",
  ]);
  expect(await axeFindings(page)).toEqual([]);
  await page.keyboard.press("Escape");
  expect([await question.count(), await page.inputValue(":focus")]).toEqual([0, "Summer"]);
  await page.click(".fnbus-overlay-close");
  await answer("Lose");
  await expect.poll(() => page.locator("dialog").count()).toBe(0);
  expect([await page.evaluate("count"), await page.textContent(":focus")]).toEqual([1, "Edit"]);
});

test("a click's swap asks once, before the request; other swaps do not", async () => {
  const link = (text, attributes) => `<a class="fn-ajaxLoader" href="/part" ${attributes}>${text}</a>`;
  const { page, server, question, answer, type } = await open(
    `${link("Replace", 'data-target="#box"')} ${link("Append", 'data-target="#box" data-swap="append"')}
    <b class="fn-ajaxLoader" data-url="/part" data-target="#box" data-fn-on="click->ajaxLoader.load">Wired</b>
    <div id="box">${withFields(`<p id="hint"></p>${link("Hint", 'data-target="#hint"')}`)}</div>`,
    { "/part": "<i>Part</i>" },
  );
  await type("Summer");
  await page.click("text=Append");
  await page.click("text=Hint");
  await expect.poll(() => page.locator("i").count()).toBe(2);
  await page.click("text=Replace");
  await answer("Keep editing");
  await page.click("text=Wired");
  await answer("Keep editing");
  expect([server.requests.length, await page.inputValue(TITLE)]).toEqual([2, "Summer"]);

  server.routes["/part"] = { status: 500 };
  await page.click("text=Replace");
  await answer("Discard");
  await page.locator(".fnbus-notice").waitFor();
  server.routes["/part"] = "Gone";
  await page.click("text=Replace");
  await answer("Discard");
  await expect.poll(() => page.textContent("#box")).toBe("Gone");
  expect(await question.count()).toBe(0);
});

test("what is typed while a click's answer is on its way is asked about too", async () => {
  const { page, server, answer } = await open(
    `<a class="fn-ajaxLoader" href="/part" data-target="div">Go</a><div>${EXAMPLE}</div>`,
  );
  server.routes["/part"] = () => page.fill(TITLE, "Late").then(() => "Gone");
  await page.click("a");
  await answer("Keep editing");
  await page.locator("a:not([aria-busy])").waitFor();
  expect(await page.inputValue(TITLE)).toBe("Late");
});

test("Turbo's visits are asked about, but not the one after its submit", async () => {
  const { page, prompts, type } = await open(
    `${EXAMPLE}<a href="/away">Away</a>`,
    { "/posts/7": { status: 303, headers: { location: "/away" } } },
    { scripts: ["/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js", "/fnbus.global.js"], csp: false },
  );
  await type("Summer");
  await page.click("a");
  await expect.poll(() => prompts).toEqual(["confirm"]);
  await page.click("text=Save");
  await page.waitForURL("**/away");
  expect(prompts).toEqual(["confirm"]);
});

test("accept, the option unsaved, a teardown during the question, and a mistake", async () => {
  const form = withClass("", "data-unsaved");
  const { page, question, type, isOnGuard, takeErrors } = await open(`<main>${form}</main><p class="fn-guard"></p>`);
  expect([await takeErrors(), await isOnGuard()]).toEqual([[expect.stringContaining("it needs a <form>")], true]);
  await page.evaluate(() => fnbus.instance(document.forms[0], "guard").accept());
  expect(await isOnGuard()).toBe(false);
  await type("Summer");
  await page.evaluate(() => void (window.asked = fnbus.instance(document.forms[0], "guard").ask()));
  await question.waitFor();
  const { actual, expected } = await afterTeardown(page, "main", form);
  expect([actual, await page.evaluate("asked"), await question.count(), await isOnGuard()]).toEqual([
    expected,
    false,
    0,
    false,
  ]);
});
