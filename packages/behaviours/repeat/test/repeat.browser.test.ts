import { expect, test } from "vitest";
import { axeFindings } from "../../../../test/support/axe.js";
import { openPage } from "../../../../test/support/browser.js";
import { exampleIn } from "../../../../test/support/docs.js";
import { afterTeardown } from "../../../../test/support/markup.js";
import { pageHtml } from "../../../../test/support/page.js";

const EXAMPLE = exampleIn("docs/behaviours/repeat.md", "html");
const hidden = (name, value) => `<input type="hidden" name="${name}" value="${value}">`;
const field = (name, id, value = "") =>
  `<label for="${id}">Text</label><input id="${id}" name="${name}" value="${value}" required>`;
const row = (inside, word = "row") =>
  `<div data-repeat-part="row">${inside}<button data-repeat-part="remove">Remove ${word}</button></div>`;
const repeat = (rows, blank, word = "row") =>
  `<div class="fn-repeat">${rows}<template data-repeat-part="template">${blank}</template>
  <button data-repeat-part="add">Add ${word}</button></div>`;
const counts = (prefix, total, max = 1000) =>
  Object.entries({ TOTAL: total, INITIAL: total, MAX_NUM: max })
    .map(([name, value]) => hidden(`${prefix}-${name}_FORMS`, value))
    .join("");

const press = (page, name, nth = 0) => page.getByRole("button", { name }).nth(nth).click({ force: true });
async function addRows(page, texts, name = "Add row", nth = 0) {
  for (const text of texts) {
    await press(page, name, nth);
    await page.keyboard.type(text);
  }
}
const sent = (page) =>
  page.$eval("form", (form) =>
    [...new FormData(form)].map((pair) => pair.join("=")).filter((pair) => !/_NUM_|INITIAL/.test(pair)),
  );
/** The id of each label's field. A label that leads nowhere, or to another row, has none. */
const labelled = (page) =>
  page.$$eval("label", (all) => all.map((label) => label.control === label.nextElementSibling && label.control.id));

test("PHP's rows: added, renumbered and held to a least and a most, with focus kept in the form", async () => {
  const { page } = await openPage({
    html: 'lang="ar" dir="rtl"',
    script: `window.seen = []; fnbus.bus.on("added removed", ({ type, detail }) => seen.push(type + (detail.names ?? "")));`,
    body: `<main><h1>Party</h1><form>${EXAMPLE}</form></main>`,
  });
  const off = () => page.locator("[aria-disabled=true]").allTextContents();
  await press(page, "Remove");
  expect([await sent(page), await off()]).toEqual([["guests[0][name]="], ["Remove"]]);
  await addRows(page, ["b", "c"], "Add a guest");
  await press(page, "Add a guest");
  expect([(await sent(page)).length, await off()]).toEqual([3, ["Add a guest"]]);
  expect(await axeFindings(page)).toEqual([]);

  await press(page, "Remove", 1);
  await page.keyboard.press("End");
  await page.keyboard.type("!");
  expect(await sent(page)).toEqual(["guests[0][name]=", "guests[1][name]=c!"]);
  expect(await labelled(page)).toEqual(["guests_0_name", "guests_1_name"]);
  await press(page, "Remove", 1);
  expect(await page.textContent(":focus")).toBe("Add a guest");
  expect(await page.evaluate(() => seen)).toEqual([
    "added",
    "added",
    "removedguests[2][name]",
    "removedguests[1][name]",
  ]);
  const { actual, expected } = await afterTeardown(page, "form", EXAMPLE);
  expect(actual).toEqual(expected);
});

test("indexes that are ids are neither changed nor used again, ids of any shape stay unique, and min fills up", async () => {
  const line = (index) => row(field(`rows[${index}][text]`, `t${index}`));
  const { page } = await openPage({
    body: `<form>${repeat(line(17) + line(40), line("{i}")).replace(">", ' data-placeholder="{i}" data-min="3">')}</form>`,
  });
  await addRows(page, ["a", "b"]);
  await press(page, "Remove row", 2);
  await press(page, "Remove row", 0);
  await addRows(page, ["c"]);
  expect(await sent(page)).toEqual(["rows[40][text]=", "rows[41][text]=a", "rows[42][text]=b", "rows[43][text]=c"]);
  expect(await labelled(page)).toEqual(["t40", "t42", "t43", "t44"]);
});

test("Rails: a saved row is hidden with _destroy, stays so after errors, and does not stop the submit", async () => {
  const name = (index, key) => `post[tags_attributes][${index}][${key}]`;
  const tag = (index, destroy = "false") =>
    row(field(name(index, "text"), `post_tags_attributes_${index}_text`) + hidden(name(index, "_destroy"), destroy));
  const saved = [0, 1].map((index) => tag(index, `${index === 1}`) + hidden(name(index, "id"), index + 7)).join("");
  const { page, server } = await openPage({
    routes: { "/posts": { status: 204 }, "/site.css": "form div { display: flex }" },
    head: '<link rel="stylesheet" href="/site.css">',
    body: `<form method="post" action="/posts">${repeat(saved, tag("NEW_RECORD"))}<button>Save</button></form>`,
  });
  await press(page, "Remove row");
  await addRows(page, ["new"]);
  expect(await page.locator("label:visible").count()).toBe(1);
  await page.keyboard.press("Enter");
  await expect.poll(() => server.requests.length).toBe(1);
  expect(Object.fromEntries(new URLSearchParams(server.requests[0].body))).toEqual({
    [name(0, "_destroy")]: "1",
    [name(0, "id")]: "7",
    [name(1, "_destroy")]: "true",
    [name(1, "id")]: "8",
    [name(2, "text")]: "new",
    [name(2, "_destroy")]: "false",
  });
});

const chapter = (book, index) => row(field(`b-${book}-c-${index}-text`, `id_b-${book}-c-${index}-text`), "chapter");
const book = (index) =>
  row(
    `${field(`b-${index}-text`, `id_b-${index}-text`)}<input type="checkbox" name="b-${index}-DELETE" hidden>
    ${counts(`b-${index}-c`, 0)}${repeat("", chapter(index, "__prefix__"), "chapter")}`,
    "book",
  );
const BOOKS = counts("b", 1, 3) + repeat(book(0), book("__prefix__"), "book");

test("Django: nested formsets keep their counts and have no gaps, and a reset brings a deleted row back", async () => {
  const { page } = await openPage({ body: `<form>${BOOKS}<button type="reset">Reset</button></form>` });
  await addRows(page, ["one", "two"], "Add book");
  expect(await page.locator("[aria-disabled=true]").allTextContents()).toEqual(["Add book"]);
  await addRows(page, ["x", "y"], "Add chapter", 2);
  await press(page, "Remove book", 1);
  await press(page, "Remove chapter", 0);
  await addRows(page, ["z"], "Add chapter", 1);
  await press(page, "Remove book", 0);
  expect(await sent(page)).toEqual([
    "b-TOTAL_FORMS=2",
    "b-0-DELETE=on",
    "b-0-c-TOTAL_FORMS=0",
    "b-1-text=two",
    "b-1-c-TOTAL_FORMS=2",
    "b-1-c-0-text=y",
    "b-1-c-1-text=z",
  ]);
  expect(await labelled(page)).toEqual(["id_b-0-text", "id_b-1-text", "id_b-1-c-0-text", "id_b-1-c-1-text"]);
  await press(page, "Reset");
  await page.fill("#id_b-0-text", "Back");
});

test("mistakes are named, and a saved row that the server would not delete stays", async () => {
  const line = (index) => row(field(`f-${index}-text`, `f${index}`));
  const { page, takeErrors } = await openPage({
    body: `<div class="fn-repeat"><p data-repeat-part="template" hidden></p></div>${repeat("", line("X"))}
      <form>${counts("f", 1)}${repeat(line(0), line("__prefix__"))}</form>`,
  });
  await press(page, "Remove row");
  expect(await takeErrors()).toEqual([
    expect.stringContaining("needs one row in a <template"),
    expect.stringContaining("no name in its template has a placeholder"),
    expect.stringContaining("a saved row needs its _destroy or DELETE field"),
  ]);
  expect(await page.isVisible("#f0")).toBe(true);
});

test("a draft brings its rows back, nested ones too, and not those that were removed", async () => {
  const { page } = await openPage({
    body: `<form class="fn-autosave" method="post" data-save-delay="0">${BOOKS}${EXAMPLE}</form>`,
  });
  await addRows(page, ["one", "two"], "Add book");
  await addRows(page, ["", "y"], "Add chapter", 2);
  await addRows(page, ["Ann", "Bo"], "Add a guest");
  await press(page, "Remove book", 1);
  await press(page, "Remove book", 0);
  await page.locator("fieldset [data-repeat-part=remove]").last().click();
  const before = await sent(page);
  expect(before).toEqual(expect.arrayContaining(["b-0-DELETE=on", "b-1-c-1-text=y", "guests[1][name]=Ann"]));
  await page.goto(page.url());
  await expect.poll(() => sent(page)).toEqual(before);
});

const AUTO = { scripts: [], head: '<script type="module" src="/fnbus.auto.js"></script>' };
const error = (text) => `<ul class="errorlist"><li>${text}</li></ul>`;

/** A formset of two saved rows, as the server renders it after `body` was sent. */
function lines(body = "", { inRow = "", above = "", inOther = "" } = {}) {
  const values = new URLSearchParams(body || "f-0-text=Oak&f-1-text=Ash");
  const line = (index, errors = "") =>
    row(`${errors}<p>${field(`f-${index}-text`, `f${index}`, values.get(`f-${index}-text`) ?? "")}</p>
      <input type="checkbox" name="f-${index}-DELETE" hidden ${values.has(`f-${index}-DELETE`) ? "checked" : ""}>`);
  return `<form id="lines" class="fn-ajaxLoader" method="post" action="/lines" data-target="#lines" data-swap="morph">
    ${counts("f", 2)}${above}${repeat(line(0, inRow) + line(1, inOther), line("__prefix__"))}<button>Save</button></form>`;
}

test.each([
  ["in the row", { inRow: error("In use") }, true],
  ["in the row, and another's field is wrong", { inRow: error("In use"), inOther: error("Short") }, true],
  ["above the rows", { above: error("In use") }, true],
  ["beside another row's field", { inOther: error("In use") }, false],
])("a removed row that comes back with an error %s", async (_, errors, isRefused) => {
  const { page, server } = await openPage({
    ...AUTO,
    body: lines(),
    routes: { "/lines": ({ body }) => lines(body, errors) },
  });
  await page.locator("[data-repeat-part=add][type=button]").waitFor();
  const shown = () => page.locator("p input:visible").evaluateAll((all) => all.map(({ value }) => value));
  for (const round of isRefused ? [1, 2] : [1]) {
    await press(page, "Remove row");
    expect(await shown()).toEqual(["Ash"]);
    await Promise.all([page.waitForResponse("**/lines"), press(page, "Save")]);
    await page.getByText("In use").waitFor();
    await expect.poll(shown).toEqual(isRefused ? ["Oak", "Ash"] : ["Ash"]);
    expect([server.requests.length, (await sent(page)).includes("f-0-DELETE=on")]).toEqual([round, !isRefused]);
  }
});

test("rows from min and from a draft are added in one go, so the form is read no more often for more of them", async () => {
  const line = (index) => row(field(`rows[${index}][text]`, `t${index}`));
  const form = (min) =>
    `<form class="fn-autosave" method="post" data-draft-key="rows">${repeat("", line("__INDEX__")).replace(">", ` data-min="${min}">`)}</form>`;
  let min = 0;
  const { page, server } = await openPage({
    ...AUTO,
    script: `window.reads = 0;
      const { querySelectorAll } = Element.prototype;
      Element.prototype.querySelectorAll = function (selector) {
        if (this.matches("form,.fn-repeat")) reads++;
        return querySelectorAll.call(this, selector);
      };`,
    routes: { "/form": () => pageHtml({ ...AUTO, scripts: ["/test-script.js"], body: form(min) }) },
  });
  async function readsFor(rows, value) {
    await page.goto(`${server.origin}/form`);
    await expect.poll(() => page.locator("input").count()).toBe(rows);
    await expect.poll(() => page.locator("input").last().inputValue()).toBe(value);
    return page.evaluate("reads");
  }
  min = 300;
  expect(await readsFor(300, "")).toBeLessThan(100);
  await page.waitForFunction(() => fnbus.instance(document.forms[0], "autosave"));
  await page.evaluate(() => {
    for (const input of document.querySelectorAll("input")) input.value = "Typed";
    return fnbus.instance(document.forms[0], "autosave").save();
  });
  min = 0;
  expect(await readsFor(300, "Typed")).toBeLessThan(100);
});
