import { expect, test } from "vitest";
import { axeFindings } from "../../../../test/support/axe.js";
import { openPage } from "../../../../test/support/browser.js";
import { exampleIn } from "../../../../test/support/docs.js";
import { afterTeardown, insert } from "../../../../test/support/markup.js";
import { pageHtml } from "../../../../test/support/page.js";

const box = (id, more = "") => `<input type="checkbox" id="${id}" aria-label="${id}" ${more}>`;
const head = (id, more = "") => box(id, `class="fn-checkAll" ${more}`);
const row = (id, text = id, more = "") => `<tr><td>${text}</td><td>${box(id, more)}</td><td>${box(`x${id}`)}</td></tr>`;
const table = (rows) =>
  `<table id="list"><thead><tr><th>Name</th><th>${head("all")}</th><th>Other</th></tr></thead><tbody>${rows}</tbody></table>`;
const script = `window.counts = []; fnbus.bus.on("counted.checkAll", ({ detail }) => counts.push(detail));`;

/** The ticked boxes, with a `~` before a mixed one. */
const ticked = (page) =>
  expect.poll(() =>
    page.$$eval("input:is(:checked,:indeterminate)", (all) =>
      all.map(({ id, indeterminate }) => (indeterminate ? `~${id}` : id)).join(" "),
    ),
  );
const lastCount = (page) => expect.poll(() => page.evaluate(() => counts.at(-1)));

test("it ticks its own column, shows a mixed state, tells the count, and follows rows and a reset", async () => {
  const nested = `<tr><td colspan="2"><table><tr><td></td><td>${box("inner")}</td></tr></table></td><td>${box("wide")}</td></tr>`;
  const { page } = await openPage({
    script: `${script} window.changed = []; addEventListener("change", ({ target }) => changed.push(target.id));`,
    body: `<form>${table(row("a") + row("b") + row("c", "c", "disabled") + nested)}<button type="reset">Reset</button></form>`,
  });
  await lastCount(page).toEqual({ count: 0, hidden: 0, total: 2 });
  await page.click("#a");
  await ticked(page).toBe("~all a");
  await page.press("#all", "Space");
  await ticked(page).toBe("all a b");
  expect(await page.evaluate(() => changed)).toEqual(["a", "b", "all"]);
  expect(await page.evaluate(() => counts.map(({ count }) => count))).toEqual([0, 1, 2]);

  await insert(page, "tbody", "afterbegin", row("late"));
  await ticked(page).toBe("~all a b");
  await page.click("#late");
  await ticked(page).toBe("all late a b");
  await page.$eval("#a", (box) => box.closest("tr").remove());
  await lastCount(page).toEqual({ count: 2, hidden: 0, total: 2 });
  await page.click("#all");
  await ticked(page).toBe("");
  await page.click("#all");
  await page.click("#b");
  await page.click("text=Reset");
  await ticked(page).toBe("");
});

test("Shift-click sets a range either way, and rows that a filter hides are left alone", async () => {
  const rows = ["a pear", "b plum", "c pear", "d pear", "e plum"].map((text) => row(text[0], text)).join("");
  const { page } = await openPage({
    script,
    body: `<input id="find" class="fn-filter" data-list="#list" aria-label="Find">${table(rows)}`,
  });
  const shiftClick = (selector) => page.click(selector, { modifiers: ["Shift"] });
  await shiftClick("#b");
  await ticked(page).toBe("~all b");
  await shiftClick("#e");
  await ticked(page).toBe("~all b c d e");
  await shiftClick("#c");
  await ticked(page).toBe("~all b");

  await page.fill("#find", "pear");
  await ticked(page).toBe("b");
  await page.click("#all");
  await ticked(page).toBe("all a b c d");
  await lastCount(page).toEqual({ count: 4, hidden: 1, total: 5 });
  await page.click("#a");
  await shiftClick("#d");
  await ticked(page).toBe("b");
  // The box of an earlier Shift-click is now one of many that change.
  await page.click("#all");
  await page.click("#all");
  await ticked(page).toBe("b");
  await page.fill("#find", "");
  await ticked(page).toBe("~all b");
});

test("groups nest, a styled box counts, and a head may stand outside its table", async () => {
  const { page } = await openPage({
    jquery: "3.7",
    body: `<form>${head("all")}<input name="querySelectorAll" aria-label="Trap">
      <fieldset>${head("one")}${box("a")}<label>${box("b", "hidden")}Styled</label></fieldset>
      <fieldset>${head("two")}${box("c")}</fieldset></form>
      <section>${head("far", `data-group="section" data-boxes="#d,#e"`)}<table>${row("d") + row("e")}</table></section>`,
  });
  await page.click("#one");
  await ticked(page).toBe("~all one a b");
  await page.click("#all");
  await ticked(page).toBe("all one a b two c");
  await page.evaluate(() => void $("#a").prop("checked", false).trigger("change"));
  await ticked(page).toBe("~all ~one b two c");
  await page.click("#far");
  await ticked(page).toBe("~all ~one b two c far d e");
});

test("the docs' example shows its count, passes axe from right to left, and is left as it was", async () => {
  const markup = exampleIn("docs/behaviours/check-all.md", "html");
  const { page } = await openPage({ html: 'lang="ar" dir="rtl"', body: `<h1>Posts</h1><main>${markup}</main>` });
  await page.getByLabel("Select all").click();
  expect(await page.textContent("button")).toBe("Archive 2");
  await page.getByLabel("Select Spring").click();
  await page.getByText("Archive 1").waitFor();
  expect(await axeFindings(page, { rules: { region: { enabled: false } } })).toEqual([]);
  const { actual, expected } = await afterTeardown(page, "main", markup.replace(">0<", ">1<"));
  expect(actual).toEqual(expected);
  expect(await page.locator(":indeterminate").count()).toBe(0);
});

test("mistakes are named", async () => {
  const { takeErrors } = await openPage({ body: `<p class="fn-checkAll"></p>${head("all", 'data-group="#none"')}` });
  expect(await takeErrors()).toEqual([
    expect.stringContaining('needs an <input type="checkbox">'),
    expect.stringContaining('group "#none" matches no element around it'),
  ]);
});

const AUTO = { scripts: [], head: '<script type="module" src="/fnbus.auto.js"></script>' };

test.each(["#b", "#all"])("after Back to a list that has gained a row, a tick on %s is on no other row", async (id) => {
  const ids = ["a", "b"];
  const list = () => table(ids.map((id) => row(id, id, `name="ids[]" value="${id}"`)).join(""));
  const { page, server } = await openPage({
    routes: {
      "/other": "<p>Other</p>",
      "/list": () => ({
        headers: { "cache-control": "no-store" },
        body: pageHtml({
          ...AUTO,
          body: `<form>${list().replace('class="', 'data-output="b" class="')}</form><b></b>`,
        }),
      }),
    },
  });
  await page.goto(`${server.origin}/list`);
  await page.locator("b", { hasText: "0" }).waitFor();
  await page.click(id);
  await page.goto(`${server.origin}/other`);
  ids.unshift("new");
  await page.goBack();
  await page.locator("#new").waitFor();
  await page.locator("b", { hasText: /\d/ }).waitFor();
  await ticked(page).toBe("");
});

test("the count is 0 once the table has gone", async () => {
  const { page } = await openPage({
    ...AUTO,
    body: `${table(row("a")).replace('class="', 'data-output="b" class="')}<b></b>`,
  });
  await page.click("#a");
  await expect.poll(() => page.textContent("b")).toBe("1");
  await page.$eval("table", (table) => table.remove());
  await expect.poll(() => page.textContent("b")).toBe("0");
});

test("a question has the count, and a poll leaves the ticked rows until it is answered", async () => {
  let ids = ["a", "b"];
  const list = () =>
    table(ids.map((id) => row(id, id, `form="bulk" name="id" value="${id}"`)).join("")).replace(
      'class="',
      'data-output="#archive" class="',
    );
  const { page, server } = await openPage({
    ...AUTO,
    body: `<form id="bulk" action="/archive">${exampleIn("docs/behaviours/check-all.md", "html", "Asking before a bulk action")}</form>
      <div class="fn-ajaxLoader" data-url="/list" data-poll="50" data-swap="morph">${list()}</div>
      <p class="fn-ajaxLoader" data-url="/clock" data-poll="50"></p>`,
    routes: { "/list": list, "/clock": "Tick", "/archive": { status: 204 } },
  });
  const sentTo = (wanted) => server.requests.filter(({ path }) => path === wanted);
  await page.locator("[data-confirm*='the 0']").waitFor();
  await page.click("#all");
  await page.locator("[data-confirm*='the 2']").click();
  await page.getByText("Archive the 2 selected?").waitFor();
  ids = ["new", "a"];
  const polls = sentTo("/clock").length;
  await expect.poll(() => sentTo("/clock").length).toBeGreaterThan(polls + 4);
  await page.getByRole("button", { name: "OK" }).click();
  await expect.poll(() => sentTo("/archive").map(({ url }) => url.search)).toEqual(["?id=a&id=b"]);
  await page.locator("[data-confirm*='the 1']", { hasText: "Archive" }).waitFor();
});
