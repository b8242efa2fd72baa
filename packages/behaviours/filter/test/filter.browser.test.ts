import { expect, test } from "vitest";
import { openPage } from "../../../../test/support/browser.js";

const field = (attributes = "") =>
  `<input id=q type=search aria-label=Search class="fn-filter" data-list="#list" ${attributes}>`;
const list = (...items) =>
  `<ul id=list>${items.map((item) => (item.startsWith("<li") ? item : `<li>${item}</li>`)).join("")}</ul>`;
const styled = (css) => ({ head: '<link rel=stylesheet href="/site.css">', routes: { "/site.css": css } });
const shown = (page) => page.locator("#list :is(li, tbody > tr > :first-child):visible").allTextContents();
const search = async (page, text) => page.fill("#q", text).then(() => shown(page));

test("matches literally, whatever the case and accents, and teardown undoes it all", async () => {
  const body = `${field('data-counter="#n"')}<p id=n>All</p>${list("José", "a &lt; b", "f(x)", "v1.0", "v100", "Lee Ann")}`;
  const { page } = await openPage({ body, ...styled("li { display: flex }") });
  expect(await page.textContent("#n")).toBe("6 results");
  for (const [query, found] of [
    ["JOSE", ["José"]],
    ["<", ["a < b"]],
    ["(", ["f(x)"]],
    ["1.0", ["v1.0"]],
    ["ann lee", []],
  ]) {
    expect(await search(page, query)).toEqual(found);
  }
  await expect.poll(() => page.getByRole("status").textContent()).toBe("No results");
  await page.evaluate(() => (q.dataset.anyOrder = ""));
  expect(await shown(page)).toEqual(["Lee Ann"]);
  expect(await page.textContent("#n")).toBe("1 result");

  const [left, original] = await page.evaluate((html) => {
    delete q.dataset.anyOrder;
    fnbus.stop();
    return [document.body.innerHTML, Object.assign(document.createElement("div"), { innerHTML: html }).innerHTML];
  }, body);
  expect(left).toBe(original);
});

test("reads only what a person sees, and cells do not run together", async () => {
  const { page } = await openPage({
    ...styled(".gone, .done .tag { display: none } .sr { position: absolute; clip: rect(0 0 0 0) }"),
    body: `${field()}<table id=list><tr><th>Name</th><th>Town</th></tr>
      <tr><td>ab</td><td>cd<span class=tag>open</span></td></tr>
      <tr class=done><td>b<b>c</b></td><td><span class=tag>open</span><i hidden>secret</i><i class=gone>secret</i><i class=sr>secret</i></td></tr>
      <tr><td>three</td><td data-filter-ignore>secret</td><td>x<br>y<select><option>secret<option selected>chosen</select><input value=typed></td></tr>
      <tr data-fnbus-row=follow><td colspan=2>detail</td></tr></table>`,
  });
  const expected = {
    bc: ["bc"],
    "ab cd": ["ab"],
    open: ["ab"],
    secret: [],
    xy: [],
    chosen: ["three", "detail"],
    typed: ["three", "detail"],
    detail: ["three", "detail"],
  };
  for (const [query, found] of Object.entries(expected))
    expect(await search(page, query), query).toEqual(["Name", ...found]);
});

test("what the site hides stays hidden and is not counted", async () => {
  const { page } = await openPage({
    ...styled(".gone { display: none }"),
    body:
      field('data-counter="#n" data-count-text=\'{"other":"{count} of {total}"}\'') +
      "<output id=n></output>" +
      list("a1", "a2", "<li hidden>a3</li>", "<li class=gone>a4</li>", "<li id=b>b1</li>", "<li id=c>b2</li>"),
  });
  expect(await search(page, "a")).toEqual(["a1", "a2"]);
  expect(await page.textContent("#n")).toBe("2 of 4");
  expect(await page.locator(".fnbus-live-region").count()).toBe(0);
  await page.evaluate(() => Object.assign(b, { hidden: true }) && c.classList.add("gone"));
  expect(await page.textContent("#n")).toBe("2 of 2");
  expect(await search(page, "")).toEqual(["a1", "a2"]);
  await search(page, "a");
  await page.evaluate(() => {
    for (const item of document.querySelectorAll("li")) item.hidden = false;
  });
  expect(await shown(page)).toEqual(["a1", "a2", "a3"]);
});

test("follows rows that come, change and go, and a list that is replaced or cloned", async () => {
  const { page } = await openPage({ body: `<main>${field("value=an")}${list("Ann", "Bob")}</main><ol></ol>` });
  expect(await shown(page)).toEqual(["Ann"]);
  await page.evaluate(() => list.insertAdjacentHTML("beforeend", "<li>Dan</li><li>Eve</li>"));
  await page.evaluate(() => (list.children[1].firstChild.data = "Bob Grant"));
  expect(await shown(page)).toEqual(["Ann", "Bob Grant", "Dan"]);
  await page.evaluate(() => document.querySelector("ol").append(list.lastChild));
  expect(await page.isVisible("ol li")).toBe(true);
  await page.evaluate(() => {
    const bob = list.children[1];
    bob.remove();
    bob.textContent = "Bob";
    list.prepend(bob);
  });
  expect(await shown(page)).toEqual(["Ann", "Dan"]);
  await page.evaluate((html) => (list.outerHTML = html), list("Fay", "Ian"));
  expect(await shown(page)).toEqual(["Ian"]);
  await page.evaluate(() => {
    const copy = document.querySelector("main").cloneNode(true);
    copy.querySelector("input").value = "";
    document.querySelector("main").replaceWith(copy);
  });
  expect(await shown(page)).toEqual(["Fay", "Ian"]);
});

test("follows the attributes that say what is read and which rows belong together", async () => {
  const { page } = await openPage({ body: field() + list("Ann", "<li id=note>note</li>", "Bob <i id=town>Nome</i>") });
  expect(await search(page, "no")).toEqual(["note", "Bob Nome"]);
  await page.evaluate(() => town.setAttribute("data-filter-ignore", ""));
  expect(await shown(page)).toEqual(["note"]);
  await page.evaluate(() => note.setAttribute("data-fnbus-row", "follow"));
  expect(await shown(page)).toEqual(["Ann", "note"]);
});

test("two filters narrow one list, and a form's reset clears both", async () => {
  const { page } = await openPage({
    body: `<form>${field('data-counter="#n"')}<select class="fn-filter" data-list="#list"><option><option>red</select><button type=reset>Reset</button></form>
      <p id=n></p>${list("red hat", "red cap", "blue hat")}`,
  });
  await search(page, "hat");
  await page.selectOption("select", "red");
  expect([await shown(page), await page.textContent("#n")]).toEqual([["red hat"], "1 result"]);
  expect(await search(page, "")).toEqual(["red hat", "red cap"]);
  await search(page, "cap");
  await page.click("button");
  await expect.poll(() => shown(page)).toHaveLength(3);
});

test("counts in the page's plural forms", async () => {
  const { page } = await openPage({
    html: 'lang="pl"',
    body:
      field(`data-count-text='{"one":"{count} wynik","few":"{count} wyniki","many":"{count} wyników"}'`) +
      list("ab", "ab", "a", "a", "ac"),
  });
  for (const [query, words] of [
    ["a", "5 wyników"],
    ["b", "2 wyniki"],
    ["c", "1 wynik"],
  ]) {
    await search(page, query);
    await expect.poll(() => page.getByRole("status").textContent()).toBe(words);
  }
});

test("an unfinished composition never empties the list", async () => {
  const { page, context } = await openPage({ body: field() + list("東京", "大阪", "Tours") });
  const session = await context.newCDPSession(page);
  const compose = (text) =>
    session.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
  await page.focus("#q");
  await compose("とう");
  expect(await shown(page)).toHaveLength(3);
  await compose("to");
  expect(await shown(page)).toEqual(["Tours"]);
  await session.send("Input.insertText", { text: "京都" });
  expect(await shown(page)).toEqual([]);
  expect(await search(page, "東京")).toEqual(["東京"]);
});

test("a list that is missing is named when it is needed, and taken up when it comes", async () => {
  const { page, takeErrors } = await openPage({ body: field() });
  await page.fill("#q", "a");
  expect(await takeErrors()).toEqual([expect.stringContaining('nothing matches "#list"')]);
  await page.evaluate((html) => document.body.insertAdjacentHTML("beforeend", html), list("a", "b"));
  expect(await shown(page)).toEqual(["a"]);
});
