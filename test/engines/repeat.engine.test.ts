import { test } from "vitest";
import { openPage } from "./open.js";

const row = (index) => `<p data-repeat-part="row"><label for="id_f-${index}-text">Text</label>
  <input id="id_f-${index}-text" name="f-${index}-text" required><input type="checkbox" name="f-${index}-DELETE" hidden>
  <button data-repeat-part="remove">Remove</button></p>`;

test("repeat adds, hides and renumbers the rows of a formset", async () => {
  const { page, until } = await openPage({
    body: `<form class="fn-repeat"><input type="hidden" name="f-TOTAL_FORMS" value="1">${row(0)}
      <template data-repeat-part="template">${row("__prefix__")}</template><button id="add" data-repeat-part="add">Add</button></form>`,
  });
  for (const text of ["one", "two"]) {
    await page.click("#add");
    await page.keyboard.type(text);
  }
  await page.click("p:nth-of-type(2) button");
  await page.click("p:nth-of-type(1) button");
  await until("String(new URLSearchParams(new FormData(document.forms[0])))").toBe(
    "f-TOTAL_FORMS=2&f-0-DELETE=on&f-1-text=two",
  );
  await until(`[document.forms[0].checkValidity(), document.querySelectorAll("label")[1].control.value]`).toEqual([
    true,
    "two",
  ]);
});
