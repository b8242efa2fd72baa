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
import { link, main, panel, SCRIPT, shown, shownText, tab, tabs } from "./fixtures.js";

const open = (html, options = {}) => openPage({ body: main(html), script: SCRIPT, scripts: WITH_MORPH, ...options });

const PARTS = `<button data-tabs-part="tab">One</button><button data-tabs-part="tab">Two</button>`;
const PANELS = `<div data-tabs-part="panel">1</div><div data-tabs-part="panel" hidden>2</div>`;

test.each([
  [
    "hash links",
    `<div class="fn-tabs"><ul><li><a href="#p">One</a><li><a href="#2.é">Two</a></ul><div id="p">1</div><div id="2.é">2</div></div>`,
  ],
  [
    "a list with its panels beside it",
    `<ul class="fn-tabs"><li><a href="#p">One</a><li><a href="#%C3%A9">Two</a></ul><p id="p">1</p><p id="é">2</p>`,
  ],
  [
    "buttons in a form",
    `<form class="fn-tabs  x"><input type="hidden" name="contains"><div>${PARTS}</div>${PANELS}</form>`,
  ],
  ["buttons with no list", `<div class="fn-tabs">${PARTS}${PANELS}</div>`],
  [
    "links with no list",
    `<div class="fn-tabs"><a href="#p">One</a> <a href="#q">Two</a><div id="p"><a href="/x">1</a></div><div id="q">2</div></div>`,
  ],
  [
    "a heading first",
    `<div class="fn-tabs"><h2><a href="/x">Title</a></h2><nav><button aria-controls="p">One</button><button aria-controls="q">Two</button></nav><div id="q">2</div><div id="p">1</div></div>`,
  ],
])("%s: switches, passes axe and is restored", async (_, html) => {
  const { page, server } = await open(html);
  expect(await page.getByRole("tab").allTextContents()).toEqual(["One", "Two"]);
  expect(await shownText(page)).toEqual(["1"]);
  await tab(page, "Two").click();
  expect(await page.getByRole("tabpanel", { name: "Two" }).textContent()).toBe("2");
  expect(await shownText(page)).toEqual(["2"]);
  expect(await page.getByRole("tab", { selected: true }).textContent()).toBe("Two");
  expect(await page.evaluate(() => changes)).toEqual([["One", "Two", 1]]);
  expect(page.url()).toBe(`${server.origin}/`);
  expect(await axeFindings(page)).toEqual([]);
  const { actual, expected } = await afterTeardown(page, "#box", html);
  expect(actual).toEqual(expected);
});

test("shows panels that the page hid with an inline style, and puts the style back", async () => {
  const html = tabs().replace('id="b"', 'id="b" style="display:none"');
  const { page } = await open(html, { csp: false });
  await tab(page, "b").click();
  expect(await shown(page)).toEqual(["b"]);
  const { actual, expected } = await afterTeardown(page, "#box", html);
  expect(actual).toEqual(expected);
});

test("follows the keyboard pattern: across, right to left, down and manual", async () => {
  const html = tabs("", ["a", "off", "gone", "b", "c"])
    .replace(link("off"), link("off", 'aria-disabled="true"'))
    .replace(link("gone"), link("gone", "hidden"));
  const { page } = await open(html);
  const press = async (...keys) => {
    const seen = [];
    for (const key of keys) {
      await page.keyboard.press(key);
      seen.push(`${await focusedText(page)}:${await shown(page)}`);
    }
    return seen.join(" ");
  };
  expect(
    await press("Tab", "ArrowRight", "ArrowDown", "End", "ArrowRight", "ArrowLeft", "Home", "Control+ArrowRight"),
  ).toBe("a:a b:b b:b c:c a:a c:c a:a a:a");
  expect(await press("Tab", "ArrowRight", "Shift+Tab")).toBe("About a:a About a:a a:a");
  await page.evaluate(() => (document.dir = "rtl"));
  expect(await press("ArrowLeft", "ArrowRight")).toBe("b:b a:a");
  await page.evaluate(() => widget().option("vertical", true));
  expect(await page.getAttribute("ul", "aria-orientation")).toBe("vertical");
  expect(await press("ArrowLeft", "ArrowDown", "ArrowUp")).toBe("a:a b:b a:a");
  await page.evaluate(() => widget().option("manual", true));
  expect(await press("ArrowDown", "Space", "ArrowDown", "Enter")).toBe("b:a b:b c:b c:c");
  await tab(page, "off").click({ force: true });
  expect(await shown(page)).toEqual(["c"]);
});

test("starts on the hash, else the default, else the markup's choice", async () => {
  const marked = tabs("", ["x", "y"]).replace(link("y"), link("y", 'aria-selected="true"'));
  const { page, takeErrors } = await open(
    tabs('data-default-tab="b"') + tabs('data-default-tab="1"', ["m", "n"]) + marked,
  );
  expect(await shown(page)).toEqual(["b", "n", "y"]);
  await page.evaluate(() => history.replaceState(null, "", "#c"));
  await page.reload();
  expect(await shown(page)).toEqual(["c", "n", "y"]);
  expect(await page.evaluate(() => changes)).toEqual([]);
  await insert(page, "#box", "beforeend", tabs('data-default-tab="typo"', ["p", "q"]));
  expect(await takeErrors()).toEqual([expect.stringContaining('there is no tab "typo"')]);
  expect(await shown(page)).toEqual(["c", "n", "y", "p"]);
});

test("with <base> and tabs inside tabs, the right panel opens and the URL keeps its path", async () => {
  const html = tabs("data-hash").replace(
    "About b",
    tabs("data-hash", ["x", "y"]).replace("About y", '<p id="deep">Deep</p>'),
  );
  const { page, server } = await open(`${html}<a id="jump" href="/?q=1#deep">Jump</a>`, {
    head: '<base href="/elsewhere/">',
  });
  await page.evaluate(() => history.replaceState({ mine: 1 }, "", "/?q=1"));
  const steps = await page.evaluate(() => history.length);
  await tab(page, "b").click();
  await tab(page, "x").press("ArrowRight");
  expect(await shown(page)).toEqual(["b", "y"]);
  expect(page.url()).toBe(`${server.origin}/?q=1#y`);
  expect(await page.evaluate(() => [history.length, history.state])).toEqual([steps, { mine: 1 }]);
  await page.reload();
  expect(await shown(page)).toEqual(["b", "y"]);

  await tab(page, "x").click();
  await tab(page, "a").click();
  await page.click("#jump");
  await expect.poll(() => shown(page)).toEqual(["b", "y"]);
  expect(page.url()).toBe(`${server.origin}/?q=1#deep`);
  await page.goBack();
  await expect.poll(() => shown(page)).toEqual(["a"]);
});

test("a link to a panel works again when the URL has that hash already", async () => {
  const { page } = await open(`${tabs()}<a id="jump" href="#c">Jump</a>`);
  for (let round = 0; round < 2; round++) {
    await page.click("#jump");
    await expect.poll(() => shown(page)).toEqual(["c"]);
    await tab(page, "a").click();
    expect(await shown(page)).toEqual(["a"]);
  }
});

test("methods: select, next and previous; hooks; errors; focus leaves a hidden panel", async () => {
  const html = tabs()
    .replace("About a", '<button data-fn-on="click->tabs.next">On</button>')
    .replace("</ul>", `${link("lost")}</ul>`);
  const { page, takeErrors } = await open(html);
  await page.getByRole("button").press("Enter");
  expect([await shown(page), await focusedText(page)]).toEqual([["b"], "b"]);
  const calls = await page.evaluate(() =>
    [
      ["next"],
      ["next"],
      ["previous"],
      ["select", 1],
      ["select", "#a"],
      ["select", c],
      ["select", "nope"],
      ["select", 9],
    ].map(([method, ...args]) => {
      try {
        widget()[method](...args);
        return widget().index;
      } catch (error) {
        return error.message;
      }
    }),
  );
  expect(calls).toEqual([
    2,
    0,
    2,
    1,
    0,
    2,
    expect.stringContaining('no tab "nope"'),
    expect.stringContaining("below 4"),
  ]);
  await tab(page, "lost").click();
  expect(await takeErrors()).toEqual([expect.stringContaining('the tab "lost" has no panel')]);
  await page.evaluate(() => void fnbus.bus.on("before_select.tabs", (event) => event.preventDefault()));
  await tab(page, "a").click();
  expect(await shown(page)).toEqual(["c"]);
});

test("follows tabs that arrive and leave", async () => {
  const { page } = await open('<div class="fn-tabs" id="tabs" data-default-tab="b"></div>');
  await insert(page, "#tabs", "beforeend", `<ul>${link("a")}${link("b")}</ul>${panel("a")}`);
  expect(await shown(page)).toEqual(["a"]);
  await insert(page, "#tabs", "afterend", panel("b"));
  expect(await shown(page)).toEqual(["b"]);
  await insert(page, "ul", "beforeend", link("c"));
  await insert(page, "#tabs", "beforeend", panel("c"));
  expect(await shown(page)).toEqual(["b"]);
  await tab(page, "b").focus();
  const left = await page.evaluateHandle(() => document.activeElement);
  await left.evaluate((tab) => [tab.parentNode, b].map((element) => element.remove()));
  expect([await shown(page), await focusedText(page)]).toEqual([["c"], "c"]);
  expect(await left.evaluate((tab) => tab.outerHTML)).toBe('<a href="#b">b</a>');
  expect((await page.evaluate(() => changes)).at(-1)).toEqual(["b", "c", 1]);
});

test("keeps the selection and the focus through a morph, and restores the newer markup", async () => {
  const { page } = await open(tabs());
  await tab(page, "b").click();
  const newer = tabs("", ["new", "a", "b"]).replace('id="a"', 'id="a" class="later" tabindex="-1"');
  await morph(page, "#box", newer);
  expect([await shown(page), await focusedText(page)]).toEqual([["b"], "b"]);
  expect(await page.evaluate(() => changes.length)).toBe(1);
  expect(await axeFindings(page)).toEqual([]);
  const { actual, expected } = await afterTeardown(page, "#box", newer);
  expect(actual).toEqual(expected);
});

test("survives a morph that changes attributes alone", async () => {
  const html = tabs().replaceAll(/href="#(\w)"/g, '$& id="to-$1"');
  const { page } = await open(html);
  await tab(page, "c").click();
  await morph(page, "#box", html);
  expect(await shown(page)).toEqual(["c"]);
  expect(await page.getByRole("tab", { selected: true }).textContent()).toBe("c");
});

test("a clone and a snapshot work on their own panels", async () => {
  const { page } = await open(`<div class="fn-tabs">${PARTS}${PANELS}</div>`);
  await page.evaluate(() => box.append(box.firstChild.cloneNode(true)));
  await tab(page, "Two").last().click();
  expect(await shownText(page)).toEqual(["1", "2"]);
  await restoreSnapshot(page);
  expect(await shownText(page)).toEqual(["1", "2"]);
  expect(await page.locator("[role=tablist]").count()).toBe(2);
  expect(await axeFindings(page)).toEqual([]);
});

test("effects: from the table, changed on the fly, cut short, and unknown", async () => {
  const { page, takeErrors } = await open(tabs('data-effect="fade" data-effect-duration="600000"'));
  const running = () =>
    page.evaluate(() =>
      document
        .getAnimations()
        .filter((animation) => !(animation instanceof CSSTransition))
        .map(({ effect }) => `${effect.target.id} ${effect.getKeyframes()[0].translate ?? "fade"}`),
    );
  for (const name of ["b", "c", "a", "c"]) await tab(page, name).click();
  expect([await shown(page), await running()]).toEqual([["c"], ["c fade"]]);
  await page.$eval("#tabs", (element) => (element.dataset.effect = "slide"));
  await tab(page, "a").click();
  expect(await running()).toEqual(["a -1rem"]);

  await page.evaluate(() => {
    window.calls = [];
    fnbus.Tabs.effects.mine = (context) => calls.push(context);
    widget().option("effect", "mine");
    document.dir = "rtl";
    widget().select("b");
    widget().select("a");
  });
  expect(
    await page.evaluate(() =>
      calls.map((call) => [call.previous.id, call.panel.id, call.direction, call.signal.aborted]),
    ),
  ).toEqual([
    ["a", "b", -1, true],
    ["b", "a", 1, false],
  ]);

  await page.evaluate(() => widget().option("effect", "toString"));
  await tab(page, "b").click();
  expect(await takeErrors()).toEqual([
    expect.stringMatching(/"toString".*no such effect. Use none, fade, slide, mine/),
  ]);
  expect(await shown(page)).toEqual(["b"]);

  await page.evaluate(() => widget().option("effect", "fade"));
  await page.emulateMedia({ reducedMotion: "reduce" });
  await tab(page, "c").click();
  expect(await running()).toEqual([]);
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await tab(page, "a").click();
  expect(await running()).toEqual(["a fade"]);
  await page.evaluate(() => fnbus.stop());
  expect(await running()).toEqual([]);
});
