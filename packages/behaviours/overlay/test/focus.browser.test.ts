import { expect, test } from "vitest";
import { openPage } from "../../../../test/support/browser.js";
import { dialogs, focused, HELPERS } from "./support.js";

const row = (name, href = `/${name}`) =>
  `<tr><td><a href="/show/${name}">${name}</a></td>
   <td><a class="fn-overlay" data-source="#t" href="${href}" aria-label="Edit ${name}">Edit</a></td></tr>`;
const body = `<a href="/">Home</a><section><button id="add">Add</button>
  <table id="table"><tbody id="rows">${row("a")}${row("b")}${row("c")}</tbody></table></section>
  <template id="t"><input id="field"></template>`;

test("focus finds the opener's successor, or else the nearest control", async () => {
  const { page } = await openPage({ body, script: HELPERS });
  const cases = [
    ["its row is replaced", `rows.children[1].outerHTML = \`${row("b2")}\``, "Edit b2"],
    [
      "the table is replaced, in another order",
      `table.outerHTML = \`<table>${row("b3", "/b")}${row("a")}</table>\``,
      "Edit b3",
    ],
    ["its row is deleted", "rows.children[1].remove()", "Edit c"],
    ["the last rows are deleted", "rows.children[2].remove(); rows.children[1].remove()", "Edit a"],
    ["every row is deleted", "rows.replaceChildren()", "add"],
    ["its table is hidden", "table.hidden = true", "add"],
  ];
  for (const [name, change, expected] of cases) {
    await page.reload();
    await page.getByLabel("Edit b").click();
    await page.evaluate(`{ const sender = field; ${change}; fnbus.bus.emit("saved", null, { target: sender }); }`);
    expect([await dialogs(page), await focused(page)], name).toEqual([[], expected]);
  }
});

test("focus follows to the successor when the row is replaced only after the overlay has closed", async () => {
  const { page } = await openPage({ body, script: HELPERS });
  await page.getByLabel("Edit b").click();
  await page.evaluate((html) => {
    fnbus.bus.emit("saved", null, { target: field });
    rows.children[1].outerHTML = html;
  }, row("b2"));
  expect(await focused(page)).toBe("Edit b2");
});

test("focus never reaches the page beneath, and a long text opens at its start", async () => {
  const { page } = await openPage({
    script: HELPERS,
    body: `<input id="before"><i id="a" class="fn-overlay" data-source="#t"></i>
      <template id="t"><h2>Terms</h2>${"<p>Clause</p>".repeat(80)}<button id="agree">Agree</button></template>`,
  });
  const scrollTop = () => page.evaluate(() => document.querySelector("dialog").scrollTop);
  await page.focus("#before");
  await page.evaluate(() => void overlay("a").open());
  expect([await focused(page), await scrollTop()]).toEqual(["Close", 0]);
  await page.keyboard.press("PageDown");
  await expect.poll(scrollTop).toBeGreaterThan(0);
  const visited = [];
  for (let presses = 0; presses < 5; presses++) {
    await page.keyboard.press("Tab");
    visited.push(await focused(page));
  }
  expect(visited).toContain("agree");
  expect(visited).not.toContain("before");
  await page.keyboard.press("Escape");
  expect(await focused(page)).toBe("before");
});

test("the content is bound before it gets focus", async () => {
  const { page } = await openPage({
    script: `fnbus.define("picker", class extends fnbus.Behaviour {
      setup() { this.on("focus", () => (this.element.value = "opened")); }
    });`,
    body: `<button id="a" class="fn-overlay" data-source="#t">Open</button>
      <template id="t"><button class="fn-toggle" aria-expanded="false" tabindex="-1">More</button><p><input></p>
      <input id="date" class="fn-picker"></template>`,
  });
  await page.click("#a");
  expect([await focused(page), await page.inputValue("#date")]).toEqual(["date", "opened"]);
});
