// What guard does around a save: text that is typed meanwhile, a preview, and a page that is left.
import { expect, test } from "vitest";
import { AUTO_TAGS, gate, openAuto, redirect, wholePage } from "../../ajax-loader/test/support.js";

const form = (classes, attributes = "", inner = "") =>
  `<form class="fn-guard ${classes}" action="/save" method="post" ${attributes}><input name="text">${inner}<button id="save">Save</button></form>`;
const frameLink = (attributes) =>
  `<div id="list"><a id="edit" href="/edit" data-frame data-refresh="#list" ${attributes}>Edit</a></div>`;
const wouldAsk = (page) => page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));

test.each([
  ["replaces the form", form("fn-ajaxLoader"), "<p>Thanks</p>"],
  ["closes its overlay", frameLink('class="fn-ajaxLoader fn-overlay"'), redirect("/")],
  ["gives its row back", frameLink('class="fn-ajaxLoader" data-target="#list"'), redirect("/")],
  ["leads its frame on", frameLink('class="fn-ajaxLoader" data-target="#list"'), redirect("/show")],
])("text that is typed during a slow save is asked about, if the response %s", async (_, body, response) => {
  const slow = gate();
  const { page, click, server, count } = await openAuto(body, {
    "/edit": form(""),
    "/save": slow.route,
    "/show": wholePage("Shown"),
  });
  server.routes["/"] = wholePage(body);
  if (body.includes("#list")) await click("#edit");
  await page.waitForFunction(() => fnbus.instance(document.forms[0], "guard"));
  await page.fill("[name=text]", "Sent");
  await page.click("#save");
  const save = await slow.arrived();
  await page.fill("[name=text]", "Sent, and more");
  save.answer(response);
  await page.getByRole("button", { name: "Keep editing" }).click();
  await expect.poll(() => count("saved")).toBe(1);
  expect([await page.inputValue("[name=text]"), await wouldAsk(page)]).toEqual(["Sent, and more", true]);
});

test("a second press on Save, which is not sent, does not excuse what was typed since the first", async () => {
  const slow = gate();
  const { page } = await openAuto(form("fn-ajaxLoader"), { "/save": slow.route });
  await page.click("#save");
  const save = await slow.arrived();
  await page.fill("[name=text]", "More");
  await page.press("[name=text]", "Enter");
  save.answer("<p>Thanks</p>");
  await page.getByRole("button", { name: "Keep editing" }).click();
  expect([await page.inputValue("[name=text]"), slow.waiting.length]).toEqual(["More", 1]);
});

test("a preview in another window does not excuse leaving", async () => {
  const { page, context } = await openAuto(form("", "", '<button id="preview" formtarget="_blank">Preview</button>'), {
    "/save": "",
  });
  await page.fill("[name=text]", "Typed");
  const [preview] = await Promise.all([context.waitForEvent("page"), page.click("#preview")]);
  await preview.close();
  expect(await wouldAsk(page)).toBe(true);
});

test("the page that a save leads to needs no question, but a sign-in page does", async () => {
  const { page, server } = await openAuto(form("fn-ajaxLoader"), {
    "/save": redirect("/login"),
    "/login": wholePage('<form method="post"><input type="password" name="pw"></form>'),
    "/show": wholePage("Shown"),
  });
  let questions = 0;
  page.on("dialog", (dialog) => dialog.dismiss().then(() => questions++));
  await page.click("[name=text]");
  await page.keyboard.type("Typed");
  await page.click("#save");
  await expect.poll(() => questions).toBe(1);
  server.routes["/save"] = redirect("/show");
  await page.click("#save");
  await page.waitForURL("**/show");
  expect(questions).toBe(1);
});

test("a red banner beside the form counts only if a submit has brought it", async () => {
  const banner = (words) => `<p class="alert-danger">${words}</p>`;
  const respond = (...words) => wholePage(AUTO_TAGS + words.map(banner).join("") + form(""));
  const { page, server } = await openAuto(banner("9 days left") + form(""), {}, { csp: false });
  const isChanged = async () =>
    (await page.waitForFunction("window.fnbus?.instance(document.forms[0], 'guard')")).evaluate((it) => it.isChanged);
  const afterSave = async (route) => {
    server.routes["/save"] = route;
    await Promise.all([page.waitForEvent("load"), page.click("#save")]);
    return isChanged();
  };
  expect(await isChanged()).toBe(false);
  expect(await afterSave(respond("8 days left", "Too short"))).toBe(true);
  expect(await afterSave(respond("8 days left", "Too short"))).toBe(true);
  expect(await afterSave(respond("7 days left"))).toBe(false);
});

test("text that waits while the user signs in is asked about", async () => {
  const { page, click, dialogs } = await openAuto(frameLink('class="fn-ajaxLoader fn-overlay"'), {
    "/edit": form(""),
    "/save": redirect("/login"),
    "/login": wholePage('<form method="post"><input type="password" name="pw"></form>'),
  });
  await click("#edit");
  await page.waitForFunction(() => fnbus.instance(document.forms[0], "guard"));
  await page.fill("[name=text]", "Typed");
  await click("#save");
  await page.keyboard.press("Escape");
  await page.getByRole("button", { name: "Keep editing" }).click();
  await page.press("[name=pw]", "Escape");
  await page.getByRole("button", { name: "Discard" }).click();
  await expect.poll(dialogs).toBe(0);
});
