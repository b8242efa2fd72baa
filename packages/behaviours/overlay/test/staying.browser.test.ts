import { expect, test } from "vitest";
import { openPage } from "../../../../test/support/browser.js";
import { dialogs, isLocked } from "./support.js";

const AUTO = { head: '<script type="module" src="/fnbus.auto.js"></script>', scripts: [] };
const form = (title, more = "") =>
  `<h2>${title}</h2><form class="fn-ajaxLoader fn-guard" method="post" action="/save/${title}">
    <input name="${title}"><button>Save ${title}</button></form>${more}`;
const opener = (title) => `<button class="fn-overlay" data-history data-source="#${title}">Open ${title}</button>`;

/** A response that waits for `release`. */
function slow(response) {
  let release: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  return { route: () => released.then(() => response), release };
}

test("it stays with its text when a pager's response removes its opener, and its ways out still work", async () => {
  const pager = slow("Page 2");
  const { page } = await openPage({
    ...AUTO,
    body: `<div id="rows">${opener("Note")}</div><a class="fn-ajaxLoader" href="/two" data-target="#rows">Next</a>
      <template id="Note">${form("Note")}</template>`,
    routes: { "/two": pager.route, "/save/Note": { status: 204 } },
  });
  await page.click("text=Next");
  await page.click("text=Open Note");
  await page.waitForFunction(() => fnbus.instance(document.querySelector("dialog form"), "guard"));
  await page.fill("[name=Note]", "Typed");
  pager.release();
  await page.getByText("Page 2").waitFor();
  await page.keyboard.press("Escape");
  await page.click("text=Keep editing");
  expect(await page.inputValue("[name=Note]")).toBe("Typed");
  await page.click("text=Save Note");
  await expect.poll(() => dialogs(page)).toEqual([]);
  expect(await isLocked(page)).toBe(false);
  await expect.poll(() => page.evaluate(() => history.state)).toBe(null);
});

async function openBoth() {
  const saves = { Outer: slow({ status: 204 }), Inner: slow({ status: 204 }) };
  const opened = await openPage({
    ...AUTO,
    body: `${opener("Outer")}<template id="Outer">${form("Outer", opener("Inner"))}</template>
      <template id="Inner">${form("Inner")}</template>`,
    routes: { "/save/Outer": saves.Outer.route, "/save/Inner": saves.Inner.route },
  });
  await opened.page.click("text=Open Outer");
  return { ...opened, saves };
}

test("it stays with its text when a slow save closes the overlay that it was opened from", async () => {
  const { page, saves } = await openBoth();
  await page.click("text=Save Outer");
  await page.click("text=Open Inner");
  await page.fill("[name=Inner]", "Typed");
  saves.Outer.release();
  await expect.poll(() => dialogs(page)).toEqual(["Inner"]);
  expect(await page.inputValue("[name=Inner]:focus")).toBe("Typed");
  await page.evaluate(() => history.back());
  await page.click(".fnbus-confirm-yes");
  await expect.poll(() => dialogs(page)).toEqual([]);
  await expect.poll(() => page.evaluate(() => history.state)).toBe(null);
  expect(await page.textContent(":focus")).toBe("Open Outer");
});

test("a save that ends after both overlays have closed is told of, with no error", async () => {
  const { page, server, saves, takeErrors } = await openBoth();
  await page.click("text=Open Inner");
  await page.click("text=Save Inner");
  await expect.poll(() => server.requests.length).toBe(1);
  for (const left of [["Outer"], []]) {
    await page.keyboard.press("Escape");
    await expect.poll(() => dialogs(page)).toEqual(left);
  }
  await page.evaluate(() => void fnbus.bus.on("saved", () => (window.isSaved = true)));
  saves.Inner.release();
  await expect.poll(() => page.evaluate(() => window.isSaved)).toBe(true);
  expect(await takeErrors()).toEqual([]);
});

test("references in it find its own elements where the page has the same ids, also after a swap", async () => {
  const fields = (where) => `<form id="entry"></form><label for="id_name">Name in ${where}</label>
    <input id="id_name" name="${where}" form="entry" list="names" aria-describedby="hint">
    <datalist id="names"><option>${where}</option></datalist><p id="hint">Hint of ${where}</p>`;
  const { page } = await openPage({
    ...AUTO,
    body: `<main>${fields("page")}</main>${opener("Edit")}<template id="Edit"><div>${fields("overlay")}</div></template>`,
  });
  const read = (where) =>
    page.$eval(`[name=${where}]`, (field) => [
      [...field.labels].map((label) => label.textContent),
      [...new FormData(field.form).keys()],
      field.list.textContent,
      document.getElementById(field.getAttribute("aria-describedby")).textContent,
    ]);
  const own = (where) => [[`Name in ${where}`], [where], where, `Hint of ${where}`];
  const before = await page.innerHTML("main");
  await page.click("text=Open Edit");
  await page.locator("dialog").waitFor();
  expect([await read("overlay"), await read("page")]).toEqual([own("overlay"), own("page")]);

  await page.$eval("dialog form", (form, html) => (form.parentElement.innerHTML = html), fields("next"));
  await page.click("text=Name in next");
  expect([await page.getAttribute(":focus", "name"), await read("next")]).toEqual(["next", own("next")]);
  await page.keyboard.press("Escape");
  await expect.poll(() => page.innerHTML("main")).toBe(before);
});
