import { expect, test } from "vitest";
import { axeFindings } from "../../../../test/support/axe.js";
import { openPage } from "../../../../test/support/browser.js";

const CSS = "main { padding: 150px 300px } #list { height: 60px; overflow: auto } #list p { height: 300px }";

/** Opens a page whose clock moves only when the test says so. */
async function open(body, options = {}) {
  const opened = await openPage({
    body: `<main><h1>Tips</h1>${body}</main>`,
    head: '<link rel="stylesheet" href="/site.css">',
    routes: { "/site.css": CSS },
    ...options,
  });
  const { page } = opened;
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(600_000);
  const tips = () => page.locator("[role=tooltip]:visible").allTextContents();
  const after = async (action, milliseconds = 1000) => {
    await action;
    await page.clock.runFor(milliseconds);
    return tips();
  };
  const box = (selector) => page.locator(selector).boundingBox();
  return { ...opened, tips, after, box };
}

const offer = (page, id, html) =>
  page.evaluate(
    ([id, html]) => {
      const fragment = document.createRange().createContextualFragment(html);
      return fnbus.bus.emit("content.any", { fragment }, { target: document.getElementById(id) });
    },
    [id, html],
  );

test("it is hoverable, persistent and dismissible, and leaves the markup as it was", async () => {
  const markup = `<button id="save" class="fn-tooltip" aria-describedby="hint" title="Keeps <b>it</b>">Save</button>`;
  const { page, after, box } = await open(`${markup}<p id="hint">Hint</p>`);
  const shown = ["Keeps <b>it</b>"];
  const attributes = () => page.evaluate(() => [save.getAttribute("title"), save.getAttribute("aria-describedby")]);
  expect(await after(page.hover("#save"), 199)).toEqual([]);
  expect(await after(undefined, 1)).toEqual(shown);
  expect(await attributes()).toEqual([null, `hint ${await page.getByRole("tooltip").getAttribute("id")}`]);

  const [button, tip] = [await box("#save"), await box("[role=tooltip]")];
  expect(await after(page.mouse.move(button.x + 9, button.y - 3))).toEqual(shown);
  expect(await after(page.mouse.move(tip.x + 9, tip.y + 9), 60_000)).toEqual(shown);
  expect(await after(page.mouse.move(5, 5))).toEqual([]);

  await after(page.hover("#save"));
  expect(await after(page.keyboard.press("Escape"))).toEqual([]);
  await page.mouse.move(5, 5);
  expect(await after(page.keyboard.press("Tab"), 0)).toEqual(shown);
  await page.hover("#save");
  expect(await after(page.mouse.move(5, 5))).toEqual(shown);
  expect(await after(page.evaluate(() => save.blur()))).toEqual([]);
  await after(page.click("#save"));
  expect(await after(page.mouse.move(5, 5))).toEqual([]);
  expect(await attributes()).toEqual([shown[0], "hint"]);
});

test("an icon button keeps its name, new words show at once, and only one tip shows", async () => {
  const { page, after } =
    await open(`<button id="copy" class="fn-tooltip" title="Copy"><i aria-hidden="true">x</i></button>
    <p><svg width="40" height="40"><circle id="dot" class="fn-tooltip" data-tooltip="007" cx="20" cy="20" r="20"/></svg></p>`);
  await page.keyboard.press("Tab");
  expect(await page.getByRole("button", { name: "Copy" }).count()).toBe(1);
  expect(await after(page.evaluate(() => (copy.title = "Copied")))).toEqual(["Copied"]);
  expect(await after(page.hover("#dot"))).toEqual(["007"]);
  expect(await page.evaluate(() => [copy.title, copy.ariaLabel])).toEqual(["Copied", null]);
  expect(await after(page.evaluate(() => (dot.dataset.tooltip = "008")))).toEqual(["008"]);
  expect(await after(page.evaluate(() => (dot.dataset.tooltip = "")))).toEqual([]);
});

test("the tip goes with its element, also when that is removed during the delay or scrolled away", async () => {
  const { page, after, tips } = await open(`<div id="list">
    ${["a", "b", "c"].map((id) => `<button id="${id}" class="fn-tooltip" title="${id}">Button</button>`).join("")}<p></p></div>`);
  expect(await after(page.hover("#c"))).toEqual(["c"]);
  expect(
    await after(
      page.evaluate(() => c.remove()),
      0,
    ),
  ).toEqual([]);
  await page.hover("#b");
  expect(await after(page.evaluate(() => b.remove()))).toEqual([]);
  expect(await after(page.focus("#a"))).toEqual(["a"]);
  await page.evaluate(() => (list.scrollTop = 200));
  await expect.poll(tips).toEqual([]);
  await page.evaluate(() => (list.scrollTop = 0));
  await expect.poll(tips).toEqual(["a"]);
  await page.evaluate(() => (a.className = ""));
  expect(await page.evaluate(() => a.outerHTML)).toBe('<button id="a" class="" title="a">Button</button>');
  expect(await page.locator("[role=tooltip]").count()).toBe(0);
});

test("it shows above an open overlay, and the first Escape is its own", async () => {
  const { page, after, box } =
    await open(`<button id="open" class="fn-overlay fn-tooltip" title="Opens" data-source="#t">Open</button>
    <template id="t"><h2>Form</h2><input aria-label="Name"> <button id="help" class="fn-tooltip" title="Helps">?</button></template>`);
  expect(await after(page.hover("#open"))).toEqual(["Opens"]);
  expect(await after(page.click("#open"))).toEqual([]);
  expect(await after(page.hover("#help"))).toEqual(["Helps"]);
  const tip = await box("[role=tooltip]");
  expect(await page.evaluate(({ x, y }) => document.elementFromPoint(x + 9, y + 9).role, tip)).toBe("tooltip");
  expect(await after(page.mouse.click(tip.x + 9, tip.y + 9))).toEqual(["Helps"]);
  expect(await after(page.keyboard.press("Escape"))).toEqual([]);
  expect(await page.locator("dialog").count()).toBe(1);
  await page.keyboard.press("Escape");
  expect(await page.locator("dialog").count()).toBe(0);
});

test("it goes when its overlay closes, though its element lives on in the page", async () => {
  const { page, after } = await open(`<button id="opener" class="fn-overlay" data-source="#s">Open</button>
    <p id="s" hidden><i id="help" class="fn-tooltip" title="Helps">?</i></p>`);
  await page.click("#opener");
  expect(await after(page.hover("#help"))).toEqual(["Helps"]);
  const state = await page.evaluate(() => {
    fnbus.instance(document.getElementById("opener"), "overlay").close();
    return [fnbus.instance(help, "tooltip").isShowing, help.title];
  });
  expect(state).toEqual([false, "Helps"]);
});

test("it claims its own content, and a late answer waits for the next visit", async () => {
  const { page, after } = await open(`<a id="user" href="/" class="fn-tooltip"><b id="child">Ada</b></a>
    <a id="plain" href="/" class="fn-tooltip" title="Hint" data-remote="false">Plain</a>`);
  expect(await after(page.hover("#user"))).toEqual([]);
  await page.mouse.move(5, 5);
  expect(await offer(page, "user", "<p>Late</p>")).toBe(false);
  expect(await after(undefined)).toEqual([]);
  expect(await after(page.hover("#user"))).toEqual(["Late"]);
  expect(await after(offer(page, "user", "<p>Fresh</p>"), 0)).toEqual(["Fresh"]);
  const native = page.evaluate(() => {
    const fragment = document.createRange().createContextualFragment("Native");
    user.dispatchEvent(new CustomEvent("content", { detail: { fragment }, cancelable: true }));
  });
  expect(await after(native)).toEqual(["Native"]);
  await page.keyboard.press("Escape");
  expect(await after(offer(page, "user", "<p>Dismissed</p>"))).toEqual([]);
  expect([await offer(page, "child", "x"), await offer(page, "plain", "x")]).toEqual([true, true]);
});

test("it copies an element or template, and what was ignored stays ignored", async () => {
  const inside = (id) => `<b id="${id}" class="fn-probe">${id}</b>`;
  const { page, after } = await open(
    `${["t", "d", "u"].map((id) => `<button id="to-${id}" class="fn-tooltip" data-from="#${id}">${id}</button>`).join("")}
    <template id="t">${inside("fresh")}</template>
    <div data-fn-ignore><div id="d" hidden>${inside("visitor")}</div><template id="u">${inside("inert")}</template></div>`,
    {
      script: `window.bound = []; fnbus.define("probe", class extends fnbus.Behaviour { setup() { bound.push(this.element.textContent); } });`,
    },
  );
  expect(await after(page.focus("#to-t"))).toEqual(["fresh"]);
  expect(await after(page.focus("#to-d"))).toEqual(["visitor"]);
  expect(await page.locator("#visitor").count()).toBe(1);
  expect(await after(page.focus("#to-u"))).toEqual(["inert"]);
  expect(await page.evaluate(() => bound)).toEqual(["fresh"]);
});

test("start and end follow the direction, and it stays inside a narrow viewport", async () => {
  const button = (id) =>
    `<button id="${id}" class="fn-tooltip" data-placement="start" title="Some words">Button</button>`;
  const { page, box } = await open(`<p>${button("ltr")}</p><p dir="rtl">${button("rtl")}</p>`);
  await page.focus("#ltr");
  let [anchor, tip] = [await box("#ltr"), await box("[role=tooltip]")];
  expect(anchor.x - (tip.x + tip.width)).toBeCloseTo(6, 0);
  await page.focus("#rtl");
  [anchor, tip] = [await box("#rtl"), await box("[role=tooltip]")];
  expect(tip.x - (anchor.x + anchor.width)).toBeCloseTo(6, 0);
  expect(await page.getByRole("tooltip").getAttribute("dir")).toBe("rtl");

  await page.setViewportSize({ width: 320, height: 600 });
  await page.evaluate(() => {
    document.styleSheets[1].disabled = true;
    rtl.title = "Many words. ".repeat(12);
  });
  await expect
    .poll(async () => {
      const { x, y, width } = await box("[role=tooltip]");
      return x >= 0 && y >= 0 && x + width <= 320;
    })
    .toBe(true);
});

test("a tap shows it until a tap elsewhere", async () => {
  const { page, after } = await open(`<abbr id="term" class="fn-tooltip" title="Value added tax">VAT</abbr>`, {
    context: { hasTouch: true },
  });
  expect(await after(page.tap("#term"))).toEqual(["Value added tax"]);
  expect(await after(page.touchscreen.tap(5, 5))).toEqual([]);
});

test("hooks can refuse it, and bad options are reported with their cure", async () => {
  const { page, after, takeErrors } =
    await open(`<button id="a" class="fn-tooltip" title="a" data-placement="above">a</button>
    <button id="b" class="fn-tooltip" data-from="#nothing">b</button><button id="c" class="fn-tooltip" title="c">c</button>`);
  await after(page.hover("#a"));
  await after(page.hover("#b"));
  expect(await takeErrors()).toEqual([
    expect.stringMatching(/<button id="a".*placement is "above". Use top/),
    expect.stringMatching(/<button id="b".*"#nothing" matches nothing/),
  ]);
  await page.evaluate(() => void fnbus.bus.on("before_show.tooltip", (event) => event.preventDefault()));
  expect(await after(page.hover("#c"))).toEqual([]);
  await page.mouse.move(5, 5);
  expect(await page.getAttribute("#c", "title")).toBe("c");
});

test("a held show is dropped if the pointer leaves, and a disabled tooltip still lets go", async () => {
  const { page, after } = await open(`<button id="a" class="fn-tooltip" title="a">a</button>`);
  await page.evaluate(() => {
    fnbus.bus.on("before_show", (event) => event.waitUntil(new Promise((resolve) => (window.release = resolve))), {
      once: true,
    });
  });
  await after(page.hover("#a"));
  await page.mouse.move(5, 5);
  expect(await after(page.evaluate(() => release()))).toEqual([]);
  expect(await after(page.hover("#a"))).toEqual(["a"]);
  await page.evaluate(() => fnbus.instance(a, "tooltip").disable());
  expect(await after(page.mouse.move(5, 5))).toEqual([]);
  expect(await after(page.hover("#a"))).toEqual([]);
});

test.each(["light", "dark"])("axe finds nothing in %s", async (colorScheme) => {
  const { page } = await openPage({
    context: { colorScheme },
    body: `<main><h1>Tips</h1><button class="fn-tooltip" title="Settings"><svg width="24" height="24"></svg></button></main>`,
  });
  await page.keyboard.press("Tab");
  await page.getByRole("tooltip").waitFor();
  expect(await axeFindings(page)).toEqual([]);
});

test("an answer that has a place of its own goes there, and the tip keeps its words", async () => {
  const button = (name, attributes) =>
    `<button id="${name}" class="fn-tooltip fn-ajaxLoader" title="Tip" data-url="/answer" ${attributes}>Go</button>`;
  const { page, tips, after } = await open(
    `${button("reload", 'data-target="#out"')}<p id="out">Old</p><p id="likes">${button("like", 'data-swap="outer"')}</p>`,
    { routes: { "/answer": "<b>New</b>", "/site.css": CSS } },
  );
  expect(await after(page.click("#reload"))).toEqual(["Tip"]);
  await expect.poll(() => page.textContent("#out")).toBe("New");
  expect(await tips()).toEqual(["Tip"]);
  await page.click("#like");
  await expect.poll(() => page.textContent("#likes")).toBe("New");
});

test("of two that are nested, focus shows the inner one", async () => {
  const { page, after } = await open(
    '<p class="fn-tooltip" title="Outer"><button class="fn-tooltip" title="Inner">A</button><button>B</button></p>',
  );
  expect(await after(page.keyboard.press("Tab"))).toEqual(["Inner"]);
  expect(await after(page.keyboard.press("Tab"))).toEqual(["Outer"]);
});
