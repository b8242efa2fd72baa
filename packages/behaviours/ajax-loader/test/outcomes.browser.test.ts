// How a POST ended, told from responses that say nothing about it on purpose.
import { expect, test } from "vitest";
import { openAuto } from "./support.js";

const form = (inner, attributes = "") =>
  `<form class="fn-ajaxLoader" action="/save" method="post" ${attributes}>${inner}<button id="save">Save</button></form>`;

test("a form's second step is shown, though it asks for a password", async () => {
  const { page, click, count } = await openAuto(form('<input name="user">'), {
    "/save": form('<input type="password" name="pw">').replace("/save", "/second"),
  });
  await click("#save");
  expect([await page.locator("[name=pw]").count(), await count("failed")]).toEqual([1, 0]);
});

test("error marks inside a hidden element count for nothing, unless the user can open it", async () => {
  const guarded = (inner) => form(`<input name="a">${inner}`).replace("fn-ajaxLoader", "fn-ajaxLoader fn-guard");
  const errors = '<ul class="errorlist"><li>Needed</li></ul>';
  const { page, click, server, count } = await openAuto(guarded(`<div hidden>${errors}</div>`), {
    "/save": guarded(`<div class="d-none"><div>${errors}</div></div>`),
  });
  const isChanged = () => page.evaluate("fnbus.instance(document.forms[0], 'guard')?.isChanged");
  await expect.poll(isChanged).toBe(false);
  await click("#save");
  expect([await count("saved"), await isChanged()]).toEqual([1, false]);
  server.routes["/save"] = guarded(`<a href="#more">More</a><div id="more" hidden>${errors}<input name="b"></div>`);
  await click("#save");
  expect(await count("saved")).toBe(1);
});
