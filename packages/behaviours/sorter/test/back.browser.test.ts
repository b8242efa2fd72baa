import { expect, test } from "vitest";
import { openPage } from "../../../../test/support/browser.js";
import { pageHtml } from "../../../../test/support/page.js";

const row = (
  name,
) => `<tr><td>${name}</td><td><input type=checkbox name="ids[]" value=${name}><input class=note name="notes[]">
  <select><option>low<option selected>mid<option>high</select><input type=radio name=main value=${name}>
  <input class=secret name="secret[]"></td></tr>`;
const people = (attributes, names = ["Cy", "Ann", "Bob"]) => `<input id=query class=fn-filter data-list=table>
  <form><table class="fn-sorter" ${attributes}><thead><tr><th>Name</th></tr></thead>
  <tbody>${names.map(row).join("")}</tbody></table></form><a href="/away">Away</a>`;
const UNTOUCHED = { Ann: "mid", Bob: "mid", Cy: "mid" };

async function open(attributes = "") {
  const opened = await openPage({ body: people(attributes), routes: { "/away": pageHtml({}) } });
  const { page } = opened;
  return {
    ...opened,
    field: (name, selector) => page.locator("tr", { hasText: name }).locator(selector),
    sort: () => page.getByRole("button", { name: "Name" }).click(),
    /** What each row's fields hold. */
    held: () =>
      page.$$eval("tbody tr", (rows) =>
        Object.fromEntries(
          rows.map((row) => {
            const fields = [...row.querySelectorAll("input,select")];
            const shown = fields.map(({ type, checked, value }) =>
              /^(check|radio)/.test(type) ? checked && type : value,
            );
            return [row.cells[0].textContent, shown.filter(Boolean).join(" ")];
          }),
        ),
      ),
    async leaveAndReturn(meanwhile = () => {}) {
      await page.evaluate(() => (window.isOldPage = true));
      await page.click("a");
      await page.waitForURL("**/away");
      await meanwhile();
      await page.goBack();
      expect(await page.evaluate(() => window.isOldPage), "came from the back/forward cache").toBeUndefined();
    },
  };
}

test.each([
  ["by a click", "", true],
  ["from the start, then turned round", 'data-sort-by="Name"', true],
  ["from the start", 'data-sort-by="Name"', false],
])("sorted %s, each row has its own ticks and values after Back", async (_, attributes, clicks) => {
  const { page, field, sort, held, leaveAndReturn } = await open(attributes);
  if (clicks) await sort();
  await field("Ann", "[type=checkbox]").check();
  await field("Bob", ".note").fill("call");
  await field("Bob", "[type=radio]").check();
  await field("Cy", "select").selectOption("high");
  const before = { Ann: "checkbox mid", Bob: "call mid radio", Cy: "high" };
  for (let visit = 0; visit < 2; visit++) {
    await leaveAndReturn();
    await expect.poll(held).toEqual(before);
  }
  await page.reload();
  expect(await held()).toEqual(UNTOUCHED);
  expect(await page.evaluate(() => sessionStorage.length)).toBe(0);
});

test("a tick follows its record when the server's rows have changed, and a secret is not stored", async () => {
  const { page, server, field, sort, held, leaveAndReturn } = await open();
  server.routes["/"] = () => ({
    headers: { "cache-control": "no-store" },
    body: pageHtml({ body: people("", names) }),
  });
  let names = ["Cy", "Ann", "Bob"];
  await page.reload();
  await sort();
  await field("Bob", "[type=checkbox]").check();
  await field("Ann", ".secret").fill("swordfish");
  await leaveAndReturn(async () => {
    names = ["Bob", "Cy", "Ann"];
    expect(await page.evaluate(() => JSON.stringify(sessionStorage))).toMatch(/^(?!.*swordfish).*Bob/);
  });
  await expect.poll(held).toEqual({ ...UNTOUCHED, Bob: "checkbox mid" });
});

test("a filter's text that the browser puts back narrows the rows again", async () => {
  const { page, leaveAndReturn } = await open();
  await page.fill("#query", "ann");
  await leaveAndReturn();
  await expect.poll(() => page.locator("tbody td:first-child:visible").allTextContents()).toEqual(["Ann"]);
});
