import { expect, test } from "vitest";
// Frozen: this is what release 0.1 wrote. Never edit it; add a fixture for each new version.
import draftsV1 from "./draft-v1.json" with { type: "json" };
import { form, openForms } from "./page.js";

const KEY = "fnbus:autosave::my-key";
const NOTE = form("<input name=note>", 'data-draft-key="my-key"');
const FORMS =
  form(
    `<input name=title value=Old><input type=checkbox name="tags[]" value=a>
    <input type=checkbox name="tags[]" value=b checked><input type=checkbox name="tags[]" value=c>`,
    'id="item" action="/items/1" data-draft-owner="user 7"',
  ) +
  form(
    "<input type=hidden name=post_id value=9><textarea name=body></textarea>",
    'action="/comments?lang=en&_token=x"',
  ) +
  NOTE;

test("version 1 opens until it expires, and is what is written today", async () => {
  const { page, show, values, stored } = await openForms();
  await page.clock.setFixedTime(1767225600000);
  await page.evaluate((drafts) => void Object.assign(localStorage, drafts), draftsV1);
  await show(FORMS);
  expect(await values()).toEqual(["title=Café ☕", "tags[]=a", "tags[]=c", "post_id=9", "body=one\ntwo", "note=kept"]);

  await page.evaluate(() => {
    localStorage.clear();
    for (const form of document.forms) form.replaceWith(form.cloneNode(true));
  });
  await page.evaluate(() => Promise.all([...document.forms].map((form) => fnbus.instance(form, "autosave").save())));
  expect(await stored()).toEqual(draftsV1);

  await page.clock.setFixedTime(1768435200001);
  await show(NOTE);
  expect(await values()).toEqual(["note="]);
  await page.fill("input", "new");
  await show("");
  expect(Object.keys(await stored())).toEqual([KEY]);
});

test("a draft of a later release is never destroyed, and a corrupt one trips nothing", async () => {
  const { page, show, values, stored, call, heard } = await openForms();
  const put = (text) => page.evaluate(([key, text]) => localStorage.setItem(key, text), [KEY, text]);
  const newer = '{"version":2,"expiresAt":1,"fields":[{"name":"note","kind":"text","values":["x"],"bases":[[""]]}]}';
  await put(newer);
  await show(NOTE);
  expect(await values()).toEqual(["note="]);
  await page.fill("input", "typed");
  expect(await call("save")).toBe(false);
  await call("clear");
  expect([await stored(), (await heard("failed")).length]).toEqual([{ [KEY]: newer }, 1]);

  for (const corrupt of [
    "{",
    "null",
    "7",
    '{"version":1}',
    '{"version":1,"fields":[null,{"name":"note","kind":"text","values":[1],"bases":3}]}',
  ]) {
    await put(corrupt);
    await show(NOTE);
    expect(await values()).toEqual(["note="]);
    await page.fill("input", "typed");
    await show(NOTE);
    expect(await values()).toEqual(["note=typed"]);
  }
});

test.each([
  ["full", `for (let size = 1 << 23; size; size >>= 1) try { localStorage.setItem(size, "x".repeat(size)) } catch {}`],
  [
    "forbidden",
    `Object.defineProperty(window, "localStorage", { get() { throw new DOMException("No", "SecurityError") } })`,
  ],
])("storage that is %s fails once, and the form still works", async (_, script) => {
  const { page, server, call, heard } = await openForms(form("<input name=note>"), {
    script,
    routes: { "/items/1": "ok" },
  });
  for (const text of ["a", "ab"]) {
    await page.fill("input", text);
    expect(await call("save")).toBe(false);
  }
  expect(await heard("failed")).toMatchObject([{ message: "Your draft could not be saved." }]);
  await page.press("input", "Enter");
  await expect.poll(() => server.requests[0]?.body).toBe("note=ab");
});
