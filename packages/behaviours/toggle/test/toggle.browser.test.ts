import { expect, test } from "vitest";
import { axeFindings } from "../../../../test/support/axe.js";
import { openPage } from "../../../../test/support/browser.js";
import {
  afterTeardown,
  focusedText,
  insert,
  morph,
  restoreSnapshot,
  shownIds,
  WITH_MORPH,
} from "../../../../test/support/markup.js";

const script = `window.changes = [];
  fnbus.bus.on("changed.toggle", ({ detail }) => changes.push(detail.panels[0].id + " " + detail.open));`;
const open = (html, options = {}) =>
  openPage({
    body: `<main><h1>Toggle</h1><div id="box">${html}</div></main>`,
    script,
    scripts: WITH_MORPH,
    ...options,
  });
const shown = (page) => shownIds(page, ".panel");
const expanded = (page) => page.$$eval("[aria-expanded]", (all) => all.map((each) => each.ariaExpanded).join(" "));
const panel = (id, attributes = "hidden", content = "Text") =>
  `<div class="panel" id="${id}" ${attributes}>${content}</div>`;

test("works from each kind of markup, by mouse and keyboard, passes axe and is restored", async () => {
  const html = `<form>
    <button class="fn-toggle">a</button>${panel("a")}
    <a class="fn-toggle" href="#b" aria-expanded="false">b</a><hr>${panel("b", "")}
    <span class="fn-toggle" data-target="#3">3</span><hr>${panel("3")}
    <h2><button class="fn-toggle">d</button></h2>${panel("d")}
    <h2 class="fn-toggle">e</h2>${panel("e")}
    <div class="fn-toggle"><div class="panel" id="f" data-toggle-part="panel" hidden>Text</div><button>f</button></div>
    <button class="fn-toggle" aria-controls="g" data-toggle="anything">g</button><hr>${panel("g")}</form>`;
  const { page, server } = await open(html, { head: '<base href="/elsewhere/">' });
  expect(await shown(page)).toEqual([]);
  for (const name of "ab3defg") {
    const button = page.getByRole("button", { name, exact: true });
    await button.click();
    expect(await shown(page)).toEqual([name]);
    expect(await button.evaluate((button) => [button.ariaExpanded, button.getAttribute("aria-controls")])).toEqual([
      "true",
      name,
    ]);
    await button.press("Space");
    expect(await shown(page)).toEqual([]);
    await button.press("Enter");
    expect(await shown(page)).toEqual([name]);
    await button.click();
  }
  expect([page.url(), server.requests]).toEqual([`${server.origin}/`, []]);
  await page.getByRole("button", { name: "a" }).click();
  expect(await axeFindings(page)).toEqual([]);
  const { actual, expected } = await afterTeardown(page, "#box", html);
  expect(actual).toEqual(expected);
});

test("takes Bootstrap's collapse markup, with Bootstrap's CSS", async () => {
  const html = `<button class="fn-toggle" data-toggle="collapse" data-target=".more">More</button>
    <div class="panel collapse more" id="a">A</div><div class="panel collapse more" id="b">B</div>
    <a class="fn-toggle" data-toggle="collapse" href="#c">Less</a><div class="panel collapse show" id="c">C</div>`;
  const head = '<link rel="stylesheet" href="/node_modules/bootstrap/dist/css/bootstrap.css">';
  const { page } = await open(html, { head });
  expect([await shown(page), await expanded(page)]).toEqual([["c"], "false true"]);
  await page.getByText("More").click();
  await page.getByText("Less").click();
  expect([await shown(page), await expanded(page)]).toEqual([["a", "b"], "true false"]);
  await insert(page, "#b", "afterend", '<div class="panel collapse more" id="late">Late</div>');
  expect(await shown(page)).toEqual(["a", "b", "late"]);
  await page.$eval("#late", (late) => late.remove());
  await insert(page, "#box", "afterend", '<button class="fn-toggle" aria-controls="c">Plain</button>');
  await page.getByText("Plain").click();
  expect(await shown(page)).toEqual(["a", "b", "c"]);
  const { actual, expected } = await afterTeardown(page, "#box", html);
  expect(actual).toEqual(expected);
});

test("several buttons stay in step, also with other code, and the last one restores the panel", async () => {
  const button = (name) => `<button class="fn-toggle" aria-controls="p" id="${name}">${name}</button>`;
  const { page } = await open(button("one") + button("two") + panel("p", "hidden", button("inner")), { jquery: "3.7" });
  await page.click("#one");
  expect(await expanded(page)).toBe("true true true");
  await page.press("#inner", "Enter");
  expect([await expanded(page), await focusedText(page)]).toEqual(["false false false", "one"]);
  expect(await page.evaluate(() => changes)).toEqual(["p true", "p false"]);

  await page.evaluate(() => (p.hidden = false));
  await insert(page, "#box", "beforeend", button("late").replace("id=", 'aria-expanded="false" id='));
  expect(await expanded(page)).toBe("true true true true");
  await page.evaluate(() => void $("#p").hide());
  expect(await expanded(page)).toBe("false false false false");
  await page.evaluate(() => void $("#p").show());
  expect([await expanded(page), await shown(page)]).toEqual(["true true true true", ["p"]]);

  await page.click("#two");
  await page.evaluate(() => one.remove());
  expect(await shown(page)).toEqual([]);
  await page.click("#late");
  expect([await expanded(page), await shown(page)]).toEqual(["true true true", ["p"]]);
});

test("a group has one open at a time", async () => {
  const item = (id, group) => `<h2><button class="fn-toggle" data-group="${group}">${id}</button></h2>${panel(id, "")}`;
  const outsider = '<a class="fn-toggle" href="#a">outsider</a>';
  const { page } = await open(item("a", "faq") + item("b", "faq") + item("c", "other") + outsider);
  const click = (name) => page.getByRole("button", { name, exact: true }).click();
  expect(await shown(page)).toEqual(["a", "c"]);
  await click("b");
  expect([await shown(page), await expanded(page)]).toEqual([["b", "c"], "false true true false"]);
  await click("outsider");
  expect(await shown(page)).toEqual(["a", "c"]);
  await page.evaluate(() => (b.hidden = false));
  expect(await shown(page)).toEqual(["b", "c"]);
  await click("b");
  expect(await shown(page)).toEqual(["c"]);
  expect(await axeFindings(page)).toEqual([]);
});

test("do-toggle acts once, on the nearest, from every kind of sender", async () => {
  const inner = `<button class="fn-toggle" id="nested">Nested</button>${panel("q")}<i id="within"></i>
    <button class="fn-toggle" aria-controls="p" id="inside">Close</button>`;
  const { page } = await open(
    `<button class="fn-toggle" aria-controls="p" id="one">One</button>
     <button class="fn-toggle" aria-controls="p">Two</button>${panel("p", "hidden", inner)}`,
    { jquery: "3.7" },
  );
  const heard = await page.evaluate(() => {
    const senders = [
      (target) => fnbus.bus.emit("do-toggle", undefined, { target }),
      (target) => target.dispatchEvent(new CustomEvent("do-toggle", { bubbles: true })),
      (target) => $(target).trigger("do-toggle"),
    ];
    return senders.map((send) => {
      for (const target of [one, p, within, inside, nested, q, box]) send(target);
      return changes.splice(0).join();
    });
  });
  expect(heard).toEqual(Array(3).fill("p true,p false,p true,p false,q true,q false"));
  const forced = await page.evaluate(() => {
    for (const open of [true, true, false, undefined]) fnbus.bus.emit("do-toggle", { open });
    return changes.join();
  });
  expect(forced).toBe("p true,q true,p false,q false,p true,q true");
});

test("follows a panel that arrives, is replaced or is morphed, and a snapshot", async () => {
  const button = '<button class="fn-toggle" id="go" aria-controls="p" aria-expanded="false">Go</button>';
  const { page, takeErrors } = await open(button);
  await page.click("#go");
  expect(await takeErrors()).toEqual([expect.stringContaining("there is no panel")]);
  await insert(page, "#box", "beforeend", panel("p", ""));
  expect(await shown(page)).toEqual([]);
  await page.click("#go");
  await page.$eval("#p", (p, html) => (p.outerHTML = html), panel("p"));
  expect([await shown(page), await expanded(page)]).toEqual([["p"], "true"]);
  await morph(page, "#box", button + panel("p"));
  expect([await shown(page), await expanded(page)]).toEqual([["p"], "true"]);
  await restoreSnapshot(page);
  expect(await shown(page)).toEqual(["p"]);
  await page.click("#go");
  expect(await shown(page)).toEqual([]);
});

test("a clone toggles its own panel", async () => {
  const { page } = await open('<div><h2 class="fn-toggle">Go</h2><p hidden>Text</p></div>');
  await page.evaluate(() => box.append(box.firstChild.cloneNode(true)));
  await page.getByRole("button").last().click();
  expect(await page.$$eval("p", (all) => all.map(({ hidden }) => hidden))).toEqual([true, false]);
  expect(await axeFindings(page)).toEqual([]);
});

test("a checkbox drives its panel, through a refusal and a reset", async () => {
  const { page } = await open(
    `<form><label><input type="checkbox" class="fn-toggle" aria-controls="p"> Other address</label>${panel("p", "")}</form>`,
  );
  const state = async () => [await page.isChecked("input"), await shown(page)];
  expect(await state()).toEqual([false, []]);
  await page.click("label");
  expect(await state()).toEqual([true, ["p"]]);
  expect(await axeFindings(page)).toEqual([]);
  await page.evaluate(
    () => void fnbus.bus.on("before_toggle.toggle", (event) => event.preventDefault(), { once: true }),
  );
  await page.press("input", "Space");
  expect(await state()).toEqual([true, ["p"]]);
  await page.$eval("form", (form) => form.reset());
  expect(await state()).toEqual([false, []]);
});

test("bad options are reported once, and the earlier target stays", async () => {
  const { page, takeErrors } = await open(
    `<button class="fn-toggle" data-toggle='{"group":"a"}'>Go</button>${panel("p")}`,
  );
  await page.$eval("button", (button) => (button.dataset.target = "##"));
  await insert(page, "#box", "beforeend", "<hr>");
  await page.click("button");
  expect(await takeErrors()).toEqual([
    expect.stringContaining("Write data-toggle-target"),
    expect.stringContaining('target "##" is no CSS selector'),
  ]);
  expect(await shown(page)).toEqual(["p"]);
});

test("with a loader, in either order of classes, it opens and loads", async () => {
  const link = (id, classes) =>
    `<a class="${classes}" href="/more" data-target="#${id}" data-once>${id}</a>${panel(id)}`;
  const { page, server } = await open(link("a", "fn-toggle fn-ajaxLoader") + link("b", "fn-ajaxLoader fn-toggle"), {
    routes: { "/more": "Loaded" },
  });
  for (const name of "ab") await page.getByRole("button", { name }).click();
  await expect.poll(() => page.locator(".panel:visible").allTextContents()).toEqual(["Loaded", "Loaded"]);
  for (const name of "ab") await page.getByRole("button", { name }).click();
  expect([await shown(page), server.requests.length]).toEqual([[], 2]);
});

test("a checkbox's panel is the element after its label, wherever the class is", async () => {
  const html = `<label><input type="checkbox" class="fn-toggle"> <span>a</span></label>${panel("a")}
    <input type="checkbox" class="fn-toggle" id="tick"> <label for="tick">b</label>${panel("b")}
    <label class="fn-toggle"><input type="checkbox"> c</label>${panel("c")}`;
  const { page } = await open(html);
  for (const name of "abc") {
    const label = page.locator("label").getByText(name, { exact: true });
    expect(await label.isVisible(), name).toBe(true);
    await label.click();
    expect([await page.getByLabel(name).isChecked(), await shown(page)]).toEqual([true, [name]]);
    await page.getByLabel(name).click();
    expect(await shown(page)).toEqual([]);
  }
  expect(await axeFindings(page)).toEqual([]);
  const { actual, expected } = await afterTeardown(page, "#box", html);
  expect(actual).toEqual(expected);
});

test("around its panel, the button is the link or the heading inside", async () => {
  const html = `<ul><li class="fn-toggle"><a href="#a">a</a>${panel("a")}</li></ul>
    <section class="fn-toggle"><h2>b</h2>${panel("b", 'data-toggle-part="panel" hidden', "<h3>Inner</h3>")}</section>`;
  const { page } = await open(html);
  for (const name of "ab") {
    await page.getByText(name, { exact: true }).click();
    expect(await shown(page)).toEqual([name]);
    await page.click(`#${name}`);
    expect([await shown(page), await axeFindings(page)]).toEqual([[name], []]);
    await page.getByRole("button", { name }).press("Space");
    expect(await shown(page)).toEqual([]);
  }
  const { actual, expected } = await afterTeardown(page, "#box", html);
  expect(actual).toEqual(expected);
});

test("a radio button is refused, and can still be chosen", async () => {
  const { page, takeErrors } = await open(`<label><input type="radio" class="fn-toggle"> Card</label>${panel("p")}`);
  await page.click("input");
  expect(await page.isChecked("input")).toBe(true);
  expect(await takeErrors()).toEqual([expect.stringContaining("a radio button cannot")]);
});
