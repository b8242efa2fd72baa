import { expect, test } from "vitest";
import { form, openForms } from "./page.js";

const row = (index, value = "") =>
  `<p><input name="items[${index}][name]" value="${value}"><input type=hidden name="items[${index}][_destroy]" value=false></p>`;
const order = (rows, name = "fn-rows") => form(`<input name=title><div class="${name}">${rows}</div>`);
// A site's own nested rows. It is inside the form, so it starts after the draft is read.
const script = `window.asked = []; window.rowHtml = ${row};
  class Rows extends fnbus.Behaviour {
    setup() {
      this.on(this.element.closest("form"), "missing", ({ detail }) => {
        asked.push(detail.names);
        for (const index of new Set(detail.names.map((name) => name.match(/\\d+/)[0])))
          this.element.insertAdjacentHTML("beforeend", rowHtml(index));
      });
      this.on("change", "[type=hidden]", (_, flag) => (flag.parentNode.hidden = flag.value === "1"));
    }
  }
  fnbus.define("rows", Rows);`;

async function openOrder(html) {
  const opened = await openForms(html, { script });
  const { page } = opened;
  const add = async (index, text) => {
    await page.evaluate((html) => document.querySelector("form div").insertAdjacentHTML("beforeend", html), row(index));
    await page.fill(`[name="items[${index}][name]"]`, text);
  };
  const shown = () => page.locator("p input:visible").evaluateAll((fields) => fields.map(({ value }) => value));
  const flagFirst = () => page.evaluate(() => (document.querySelector("[type=hidden]").value = "1"));
  return { ...opened, add, shown, flagFirst };
}

test("added rows come back, and removed ones stay away", async () => {
  const start = order(row(0, "old") + row(1, "kept"));
  const { page, add, show, shown, flagFirst, values } = await openOrder(start);
  for (const index of [7, 3, 5]) await add(index, `new ${index}`);
  await page
    .locator("p")
    .last()
    .evaluate((row) => row.remove());
  await flagFirst();
  await show(start);
  expect(await page.evaluate("asked")).toEqual([["items[7][name]", "items[3][name]"]]);
  expect(await shown()).toEqual(["kept", "new 7", "new 3"]);
  expect(await values()).toContain("items[0][_destroy]=1");
});

test("a row that nothing would hide is not marked for deletion", async () => {
  const start = order(row(0, "old"), "plain");
  const { show, flagFirst, values, stored, heard } = await openOrder(start);
  await flagFirst();
  await show(start);
  expect(Object.values(await stored()).join()).toContain("_destroy");
  expect([await values(), await heard("restored")]).toEqual([expect.arrayContaining(["items[0][_destroy]=false"]), []]);
});

test("a row that the server sends back under another number is there once", async () => {
  const { page, add, show, shown } = await openOrder(order(row(0, "old")));
  await add(1700000000, "new");
  await show(order(row(0, "old") + row(1, "new")));
  expect(await shown()).toEqual(["old", "new"]);
  await page.fill('[name="items[1][name]"]', "newer");
  await show(order(row(0, "old")));
  expect(await shown()).toEqual(["old", "newer"]);
});

test("with autoRestore off, rows are told of, and added on request", async () => {
  const start = order("").replace("<form", "<form data-auto-restore=false");
  const { add, show, shown, heard, call } = await openOrder(start);
  await add(0, "new");
  await show(start);
  expect([await shown(), await heard("withheld")]).toMatchObject([[], [{ names: ["items[0][name]"] }]]);
  expect([await call("restore"), await shown()]).toEqual([["items[0][name]"], ["new"]]);
});

test("a field that another's change replaces or adds is filled, and a burst of edits is kept whole", async () => {
  const start = form("<input name=a><input name=b>");
  const { page, show, values } = await openForms(start, {
    script: `document.addEventListener("change", ({ target }) => {
      if (target.name === "a") target.nextSibling.outerHTML = "<input name=b><input name=c>";
    })`,
  });
  await page.fill("[name=a]", "a");
  await page.press("[name=a]", "Tab");
  await page.evaluate(() => {
    for (const field of [...document.forms[0].elements].slice(1)) {
      field.value = field.name;
      field.dispatchEvent(new Event("input", { bubbles: true }));
    }
  });
  await show(start);
  expect(await values()).toEqual(["a=a", "b=b", "c=c"]);
});
