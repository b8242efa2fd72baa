import { expect, test } from "vitest";
import { axeFindings } from "../../../../test/support/axe.js";
import { openPage } from "../../../../test/support/browser.js";
import {
  afterTeardown,
  focusedText,
  insert,
  morph,
  restoreSnapshot,
  WITH_MORPH,
} from "../../../../test/support/markup.js";

const open = (html, options = {}) =>
  openPage({ body: `<main><h1>Notes</h1><div id="box">${html}</div></main>`, scripts: WITH_MORPH, ...options });
const note = (words, attributes = "") => `<span class="fn-footnote" ${attributes}>${words}</span>`;
const paragraph = (id, attributes) => `<p id="${id}">Text${note(id, attributes)}</p>`;
const article = (...ids) => `<article>${ids.map((id) => paragraph(id)).join("")}</article>`;

/** For each reference in the page: its number, the place of the item that it leads to, and that item's words. */
const notes = (page) =>
  page.$$eval("[role=doc-noteref]", (references) =>
    references.map((reference) => {
      const item = document.getElementById(reference.hash.slice(1));
      const place = item.parentNode.start + [...item.parentNode.children].indexOf(item);
      return `${reference.textContent}=${place} ${item.firstChild.textContent}`;
    }),
  );

test("moves notes to a list for each article, passes axe, and puts them back", async () => {
  const html = `<article><p>Text${note('See <a href="/x">this</a> &lt;b&gt;')}${note(" ")}</p>${paragraph("b")}</article>
    <article>${paragraph("c", 'data-list-label="Sources" data-note-label="Quelle {number}"')}</article>`;
  const { page } = await open(html);
  expect(await notes(page)).toEqual(["1=1 See this <b>", "2=2 b", "1=1 c"]);
  expect(
    await page.$$eval("article > [role=doc-endnotes], [role=doc-noteref]", (all) => all.map((each) => each.ariaLabel)),
  ).toEqual(["Note 1", "Note 2", "Notes", "Quelle 1", "Sources"]);
  expect(await page.$eval("#b span", (span) => fnbus.instance(span, "footnote").number)).toBe(2);
  expect(await axeFindings(page)).toEqual([]);
  const { actual, expected } = await afterTeardown(page, "#box", html);
  expect(actual).toEqual(expected);
});

test("several articles with the same words pass axe", async () => {
  const { page } = await open(article("a") + article("b"));
  expect(await axeFindings(page)).toEqual([]);
});

test("links lead both ways and move the focus, with <base> and after the URL has changed", async () => {
  const { page, server } = await open(article("a", "b"), { head: '<base href="/elsewhere/">' });
  await page.evaluate(() => history.pushState(null, "", "/moved?q=1"));
  await page.press("#b a", "Enter");
  await expect.poll(() => focusedText(page)).toBe("b ↑");
  expect(page.url()).toMatch(`${server.origin}/moved?q=1#`);
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await expect.poll(() => focusedText(page)).toBe("2");
  expect(server.requests).toEqual([]);
});

test("numbers in document order as notes arrive, move, change and leave", async () => {
  const { page } = await open(article("b", "d"));
  await insert(page, "#b", "beforebegin", paragraph("a"));
  await insert(page, "#b", "afterend", paragraph("c"));
  await insert(page, "article", "beforeend", paragraph("e"));
  expect(await notes(page)).toEqual(["1=1 a", "2=2 b", "3=3 c", "4=4 d", "5=5 e"]);
  expect(await page.$eval("article", (article) => article.lastChild.role)).toBe("doc-endnotes");
  await page.evaluate(() => {
    a.before(e);
    d.after(a);
    c.remove();
    b.lastChild.textContent = "new";
    d.lastChild.append(" more");
  });
  expect(await notes(page)).toEqual(["1=1 e", "2=2 new", "3=3 d more", "4=4 a"]);
  await page.$$eval("p", (all) => all.map((each) => each.remove()));
  expect(await page.innerHTML("article")).toBe("");
});

test("a note inside a note is listed after the others", async () => {
  const html = `<article><p>Text${note(`outer${note("inner")}`)}</p>${paragraph("b")}</article>`;
  const { page } = await open(html);
  expect(await notes(page)).toEqual(["1=1 outer3", "2=2 b", "3=3 inner"]);
  const { actual, expected } = await afterTeardown(page, "#box", html);
  expect(actual).toEqual(expected);
});

test("uses the site's nearest list, after its own items; a missing one is reported once", async () => {
  const section = (id, list) => `<section>${paragraph(id, 'data-list=".sources"')}${list}</section>`;
  const html =
    section("a", '<ol class="sources" start="4"><li>Theirs</li></ol>') + section("b", '<div class="sources"></div>');
  const { page, takeErrors } = await open(html);
  expect(await notes(page)).toEqual(["5=5 a", "1=1 b"]);
  await insert(page, "#box", "afterend", paragraph("c", 'data-list="#late"'));
  await insert(page, "#c", "afterend", "<hr>");
  expect(await takeErrors()).toEqual([expect.stringContaining('nothing matches "#late"')]);
  expect(await page.textContent("main > section")).toBe("c ↑");
  await insert(page, "#c", "afterend", '<ol id="late"></ol>');
  expect([await page.textContent("#late"), await page.locator("main > section").count()]).toEqual(["c ↑", 0]);
  const { actual, expected } = await afterTeardown(page, "#box", html);
  expect(actual).toEqual(expected);
});

test("keeps every note through a morph, a clone and a snapshot", async () => {
  const { page } = await open(article("a", "b"));
  await morph(page, "#box", article("z", "a", "b").replace(">b<", "><a href='/b'>newer</a><"));
  expect(await notes(page)).toEqual(["1=1 z", "2=2 a", "3=3 newer"]);
  await page.evaluate(() => b.after(z.cloneNode(true)));
  const four = ["1=1 z", "2=2 a", "3=3 newer", "4=4 z"];
  expect(await notes(page)).toEqual(four);
  await restoreSnapshot(page);
  expect(await notes(page)).toEqual(four);
  await page.evaluate(() => box.append(box.firstChild.cloneNode(true)));
  expect(await notes(page)).toEqual([...four, ...four]);
  expect([await page.locator("section").count(), await page.locator("li").count()]).toEqual([2, 8]);
});

test("in an overlay, the list is inside the box and its links keep it open", async () => {
  const { page } = await open(
    `<button class="fn-overlay" data-source="#terms">Terms</button><template id="terms"><h2>Terms</h2>${paragraph("a")}</template>`,
  );
  await page.click("button");
  expect(await page.locator(".fnbus-dialog-panel [role=doc-endnotes]").count()).toBe(1);
  await page.click("[role=doc-noteref]");
  await page.click("[role=doc-backlink]");
  expect([await focusedText(page), await page.locator("dialog[open]").count()]).toEqual(["1", 1]);
});
