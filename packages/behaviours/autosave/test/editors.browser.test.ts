import { expect, test } from "vitest";
import { form, openForms } from "./page.js";

// Both editors rewrite this markup as they load it.
const SERVER = "Dear <b>all</b>";
const EDITORS = {
  Trix: {
    markup: `<input type=hidden id=body name=body value="${SERVER}"><trix-editor input=body></trix-editor>`,
    source: "/node_modules/trix/dist/trix.umd.min.js",
    start: "",
    area: (page) => page.locator("trix-editor[contenteditable]"),
  },
  TinyMCE: {
    markup: `<textarea name=body>${SERVER}</textarea>`,
    source: "/node_modules/tinymce/tinymce.min.js",
    start: `window.start = () => tinymce.init({ selector: "textarea", toolbar: false, menubar: false });
      addEventListener("load", start);`,
    area: (page) => page.frameLocator("iframe").locator("body[contenteditable=true]"),
  },
};

test.each(Object.keys(EDITORS))("what is written in %s comes back, and its own tidying is no draft", async (name) => {
  const { markup, source, start, area } = EDITORS[name];
  const html = form(`<input name=title>${markup}`, 'action="/items/1" autocomplete=off data-save-delay=600000');
  const { page, stored, call, show } = await openForms(html, {
    scripts: [source, "/fnbus.global.js"],
    script: start,
    csp: false,
  });
  const drafted = async () => JSON.parse((await stored())["fnbus:autosave::/items/1?#title"]).fields;
  const expectText = (text) => expect.poll(() => area(page).textContent(), { timeout: 15_000 }).toBe(text);
  await expectText("Dear all");
  await page.fill("[name=title]", "Hi");
  await call("save");
  expect(await drafted()).toMatchObject([{ name: "title" }]);

  await area(page).press("Control+End");
  await page.keyboard.type("!");
  await expectText("Dear all!");
  await page.reload();
  await expectText("Dear all!");
  expect((await drafted())[1]).toMatchObject({ values: [expect.stringContaining("<strong>all")], bases: [[SERVER]] });

  // Into an editor that is running already.
  await show(html.replace("<form", "<form data-auto-restore=false"));
  await page.evaluate(() => void window.start?.());
  await expectText("Dear all");
  expect(await call("restore")).toEqual(["title", "body"]);
  await expectText("Dear all!");
  expect(await page.inputValue("[name=body]")).toContain("!");
});
