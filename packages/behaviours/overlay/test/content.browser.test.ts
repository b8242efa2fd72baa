import { expect, test } from "vitest";
import { openPage } from "../../../../test/support/browser.js";
import { dialogs, focused, HELPERS, isLocked, stylesheet, takeLog } from "./support.js";

const PROBE = `${HELPERS} window.lives = [];
  fnbus.define("probe", class extends fnbus.Behaviour {
    setup() { lives.push("+" + this.element.id); }
    teardown() { lives.push("-" + this.element.id); }
  });`;
const shown = (page) => page.locator(".fnbus-overlay-content").innerText();

test.each([
  ["with moveBefore", ""],
  ["without moveBefore", "delete Element.prototype.moveBefore;"],
])("an in-page source goes back where it was, with its state and instances, %s", async (_, script) => {
  const { page } = await openPage({
    ...stylesheet(".gone { display: none }"),
    script: script + PROBE,
    body: `<main><button id="a" class="fn-overlay" data-source="#form">A</button>
      <form id="form" hidden><input id="name" name="before" class="fn-probe"><input name="classList"></form>
      <button id="b" class="fn-overlay" data-source="#old">B</button><div id="old" class="gone">Old</div></main>`,
  });
  const before = await page.innerHTML("body");
  await page.click("#a");
  await page.keyboard.type("Ada");
  await page.keyboard.press("Escape");
  await page.click("#b");
  expect(await shown(page)).toBe("Old");
  await page.evaluate(() => void overlay("b").open(form));
  expect([await page.inputValue("dialog #name"), await page.isVisible("main #old")]).toEqual(["Ada", false]);
  await page.evaluate(() => void overlay("b").open(form));
  await page.keyboard.press("Escape");
  expect(await page.innerHTML("body")).toBe(before);
  expect(await page.evaluate(() => lives)).toEqual(["+name"]);
  await page.evaluate(() => fnbus.stop());
  expect(await page.locator("[aria-haspopup]").count()).toBe(0);
});

test("a source that was swapped goes back as its successor, and one whose home is gone is dropped", async () => {
  const { page } = await openPage({
    script: PROBE,
    body: `<button id="a" class="fn-overlay" data-source="#form">A</button><div id="home"><form id="form" hidden></form></div>`,
  });
  await page.click("#a");
  await page.evaluate(() => (form.outerHTML = '<form id="form" class="fn-probe">Errors</form>'));
  await page.keyboard.press("Escape");
  expect(await page.innerHTML("#home")).toBe('<form id="form" class="fn-probe" hidden="">Errors</form>');
  await page.click("#a");
  await page.evaluate(() => (home.innerHTML = ""));
  await page.keyboard.press("Escape");
  expect([await page.locator("form").count(), await page.evaluate(() => lives)]).toEqual([0, ["+form", "-form"]]);
});

test("one source can be opened by two overlays, which close in either order", async () => {
  const { page } = await openPage({
    script: HELPERS,
    body: `<i id="a" class="fn-overlay" data-source="#s"></i><i id="b" class="fn-overlay" data-source="#s"></i><p id="s" hidden>S</p>`,
  });
  const before = await page.innerHTML("body");
  for (const order of ["ab", "ba"]) {
    await page.evaluate((order) => {
      for (const id of "ab") overlay(id).open();
      for (const id of order) overlay(id).close();
    }, order);
    expect(await page.innerHTML("body")).toBe(before);
  }
});

test("a template is fresh each time, text stays text, and new content replaces the old in the same dialog", async () => {
  const { page } = await openPage({
    script: PROBE,
    body: `<button id="a" class="fn-overlay" data-source="#t"><b id="child">Open</b></button>
      <template id="t"><input id="name" class="fn-probe"></template>`,
  });
  const offer = (id) =>
    page.evaluate((id) => {
      const fragment = document.createRange().createContextualFragment("<h2>Offered</h2>");
      return fnbus.bus.emit("content.any", { fragment }, { target: document.getElementById(id) });
    }, id);
  await page.click("#a");
  await page.keyboard.type("Ada");
  await page.keyboard.press("Escape");
  await page.click("#a");
  expect(await page.inputValue("#name")).toBe("");
  expect(await page.evaluate(() => document.querySelector("dialog") === overlay("a").open("<img src=x> #t"))).toBe(
    true,
  );
  expect([await shown(page), await dialogs(page), await focused(page)]).toEqual(["<img src=x> #t", ["Open"], "Close"]);
  expect(await page.evaluate(() => lives)).toEqual(["+name", "-name", "+name", "-name"]);
  expect([await offer("child"), await offer("a")]).toEqual([true, false]);
  expect([await shown(page), await dialogs(page)]).toEqual(["Offered", ["Offered"]]);

  // Someone else's request, which was never answered, does not make this content late.
  await page.evaluate(() => fnbus.bus.emit("request.other", {}, { target: a }));
  await page.keyboard.press("Escape");
  await offer("a");
  expect(await dialogs(page)).toEqual(["Offered"]);
});

test("the name and focus follow a swap inside", async () => {
  const { page } = await openPage({
    script: HELPERS,
    body: `<button id="a" class="fn-overlay" data-source="#t" data-close-label="Zu">Open</button>
      <template id="t"><form id="form"><h2 hidden>Step</h2><h2>Edit <i>Ada</i></h2><input><input id="wanted" autofocus></form></template>`,
  });
  await page.click("#a");
  expect([await dialogs(page), await focused(page)]).toEqual([["Edit Ada"], "wanted"]);
  await page.evaluate(() => (form.outerHTML = '<form><h2>Fix this</h2><input type="hidden"><input id="wrong"></form>'));
  expect([await dialogs(page), await focused(page)]).toEqual([["Fix this"], "wrong"]);
  await page.evaluate(() => (a.dataset.label = "Mine"));
  await page.getByRole("dialog", { name: "Mine" }).getByRole("button", { name: "Zu" }).click();
  expect(await dialogs(page)).toEqual([]);
});

test("content from inside data-fn-ignore stays ignored, and only that", async () => {
  const { page } = await openPage({
    script: PROBE,
    body: `<i id="a" class="fn-overlay"></i><template id="ours"><b id="trusted" class="fn-probe"></b></template>
      <div data-fn-ignore><p id="post" class="fn-probe"><b id="b" class="fn-probe"></b></p>
      <template id="theirs"><b id="c" class="fn-probe"></b></template></div>`,
  });
  for (const id of ["post", "theirs", "ours", "post"]) {
    await page.evaluate((id) => void overlay("a").open(document.getElementById(id)), id);
  }
  await page.keyboard.press("Escape");
  expect(await page.evaluate(() => lives)).toEqual(["+trusted", "-trusted"]);
});

test("the dialog is outside the opener's link, form and table, and leaves other clicks alone", async () => {
  const { page, server, context } = await openPage({
    script: HELPERS,
    routes: { "/help": "Help" },
    body: `<form action="/sent" lang="de"><table><tr id="row" class="fn-overlay" data-source="#t"><td id="cell">Cell</td>
      <td><input id="box" type="checkbox"><a id="link" href="/help" class="fn-overlay" data-source="#t">Help</a>
      <button id="button" class="fn-overlay" data-source="#t">Button</button></td></tr></table></form><template id="t">Hi</template>`,
  });
  for (const opener of ["#cell", "#link", "#button"]) {
    await page.click(opener);
    expect([await page.locator("dialog").count(), await page.locator("body > dialog[lang=de]").count()]).toEqual([
      1, 1,
    ]);
    await page.keyboard.press("Escape");
  }
  expect(server.requests).toEqual([]);
  await page.check("#box");
  await Promise.all([context.waitForEvent("page"), page.click("#link", { modifiers: ["ControlOrMeta"] })]);
  expect(await dialogs(page)).toEqual([]);
});

test("bad input is reported with its cure, and leaves nothing behind", async () => {
  const { page, takeErrors } = await openPage({
    script: HELPERS,
    body: `<main>${["#nothing", "##", "main"].map((source, index) => `<button id="b${index}" class="fn-overlay" data-source="${source}">B</button>`).join("")}
      <button id="odd" class="fn-overlay" data-size="huge">Odd</button></main>`,
  });
  for (const id of ["#b0", "#b1", "#b2", "#odd"]) await page.click(id);
  expect(await takeErrors()).toEqual([
    expect.stringMatching(/id="b0".*"#nothing" matches nothing. Give the selector/),
    expect.stringMatching(/id="b1".*"##" matches nothing/),
    expect.stringMatching(/id="b2".*a node that it is not in/),
  ]);
  for (const content of [undefined, 7, {}]) {
    await expect(page.evaluate((content) => overlay("odd").open(content), content)).rejects.toThrow("nothing to show");
  }
  expect([await dialogs(page), await isLocked(page), await takeLog(page)]).toEqual([[], false, []]);
  await page.evaluate(() => void overlay("odd").open("Still shown"));
  expect(await shown(page)).toBe("Still shown");
  expect(await takeErrors()).toEqual([expect.stringMatching(/id="odd".*size is "huge". Use small, medium/)]);
});
