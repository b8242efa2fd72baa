// A cold cache, and a server that stops, stalls or is redeployed between the page's load and the action.
import { expect, test } from "vitest";
import { openAuto } from "./support/auto.js";

const form = (classes, attributes = "") =>
  `<form class="${classes}" method="post" action="/delete" ${attributes}><input name="text"><button id="save">Save</button></form>`;
const notice = (page) => page.getByRole("alert").filter({ hasText: "could not be reached" });
const isHere = async ({ page, server }) => [page.url() === `${server.origin}/`, await page.inputValue("[name=text]")];

test.each([
  ["morphs", form("fn-ajaxLoader", 'data-swap="morph"')],
  ["pushes", form("fn-ajaxLoader", "data-push")],
  ["is in a container", `<div class="fn-ajaxLoader">${form("")}</div>`],
  ["meets data-fn-keep", form("fn-ajaxLoader").replace("<button", '<i id="map" data-fn-keep></i><button')],
])("a form that %s needs no further code, so a dead server gives a notice", async (_, body) => {
  const opened = await openAuto(body, { broken: ["morph"] });
  const { page, server, hasClass } = opened;
  await hasClass("ajaxLoader");
  await page.fill("[name=text]", "Typed");
  await server.close();
  await page.click("#save");
  await notice(page).waitFor();
  expect(await isHere(opened)).toEqual([true, "Typed"]);
});

test("with the loader's code gone, typed text is kept with a notice, and a second Save goes by the browser", async () => {
  const opened = await openAuto(form("fn-ajaxLoader"), { broken: ["ajax-loader"] });
  const { page, server, sent, takeErrors } = opened;
  await page.fill("[name=text]", "Typed");
  await page.click("#save");
  await notice(page).waitFor();
  expect([await isHere(opened), sent()]).toEqual([[true, "Typed"], []]);
  await takeErrors();
  await page.click("#save");
  await page.waitForURL("**/delete");
  expect(server.requests.filter(({ method }) => method === "POST").map(({ body }) => body)).toEqual(["text=Typed"]);
  await takeErrors();
});

test("a link whose own code is missing goes by the browser, and not by the container around it", async () => {
  const { page, takeErrors } = await openAuto(
    '<div class="fn-ajaxLoader"><a class="fn-iframe fn-overlay" href="/edit">Edit</a></div>',
    { broken: ["overlay"] },
  );
  await page.waitForFunction(() => fnbus.instance(document.querySelector("div"), "ajaxLoader"));
  await page.click("a");
  await page.waitForURL("**/edit");
  await takeErrors();
});

test.each([
  ["Save", "#save", "Typed"],
  ["a pager", "a", ""],
])("with no code and no server, %s never ends in the browser's error page", async (_, control, text) => {
  const body = `${form("fn-ajaxLoader")}<a class="fn-ajaxLoader" href="/?page=2" data-push>Next</a>`;
  const opened = await openAuto(body, { broken: ["ajax-loader"] });
  const { page, server, takeErrors } = opened;
  await page.fill("[name=text]", text);
  await server.close();
  for (const _try of [1, 2]) {
    await page.click(control);
    await notice(page).waitFor();
    await page.keyboard.press("Escape");
    await notice(page).waitFor({ state: "detached" });
  }
  expect(await isHere(opened)).toEqual([true, text]);
  await takeErrors();
});

test.each(["confirm", "guard"])(
  "while %s's code stalls, Save ends in a message, and is not sent later",
  async (name) => {
    const opened = await openAuto(form(`fn-ajaxLoader fn-${name}`, 'data-timeout="200"'), { slow: [name] });
    const { page, sent, release, isBound } = opened;
    await page.fill("[name=text]", "Typed");
    await page.click("#save");
    await notice(page).waitFor();
    release(name);
    await expect.poll(() => isBound("form", name)).toBe(true);
    expect([await isHere(opened), sent(), await page.locator("dialog").count()]).toEqual([[true, "Typed"], [], 0]);
  },
);

test("before guard's code has come, the browser asks for it at Escape, Cancel and a link", async () => {
  const { page, release, isBound } = await openAuto(
    '<a id="edit" class="fn-ajaxLoader fn-overlay" href="/edit" data-frame>Edit</a>',
    {
      slow: ["guard"],
      routes: { "/edit": `${form("fn-guard")}<a href="/">Cancel</a><a href="/delete">Other</a>` },
    },
  );
  let questions = 0;
  page.on("dialog", (dialog) => dialog.dismiss().then(() => questions++));
  await page.click("#edit");
  await page.fill("[name=text]", "Typed");
  await page.keyboard.press("Escape");
  for (const link of ["Cancel", "Other"]) await page.click(`text=${link}`);
  await expect.poll(() => questions).toBe(3);
  expect(await page.inputValue("[name=text]")).toBe("Typed");

  release("guard");
  await expect.poll(() => isBound("form", "guard")).toBe(true);
  await page.keyboard.press("Escape");
  await page.getByRole("button", { name: "Keep editing" }).waitFor();
});

test("before guard's code has come, the browser asks for it when a slow link's response arrives", async () => {
  let respond: (html: string) => void;
  const html = new Promise((resolve) => (respond = resolve));
  const { page, sent } = await openAuto(
    `<a class="fn-ajaxLoader" href="/next" data-target="#place">Next</a><div id="place">${form("fn-guard")}</div>`,
    { slow: ["guard"], routes: { "/next": () => html } },
  );
  const question = page.waitForEvent("dialog");
  await page.click("text=Next");
  await expect.poll(sent).toEqual(["GET /next"]);
  await page.fill("[name=text]", "Typed");
  respond("<p>Another page</p>");
  await (await question).dismiss();
  expect(await page.inputValue("[name=text]")).toBe("Typed");
});

test("a change or an input that comes before the code is acted on once, and the page's own listeners hear it once", async () => {
  const loader = 'class="fn-ajaxLoader" data-swap="none"';
  const { page, server, release, isBound } = await openAuto(
    `<select ${loader} name="sort" data-url="/sorted"><option>a<option>b</select>
    <input ${loader} name="q" data-url="/found" data-fn-on="input->ajaxLoader.load">`,
    {
      slow: ["ajax-loader"],
      script: 'window.heard = 0; addEventListener("change", () => heard++);',
      routes: { "/sorted": "", "/found": "" },
    },
  );
  await page.selectOption("select", "b");
  await page.locator("input").pressSequentially("cat");
  release("ajax-loader");
  await expect.poll(() => isBound("input", "ajaxLoader")).toBe(true);
  const asked = () => server.requests.filter(({ url }) => url.search).map(({ url }) => url.pathname + url.search);
  await expect.poll(() => asked().sort()).toEqual(["/found?q=cat", "/sorted?sort=b"]);
  expect(await page.evaluate("heard")).toBe(1);
});
