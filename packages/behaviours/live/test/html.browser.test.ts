import { expect, test } from "vitest";
import { exampleIn } from "../../../../test/support/docs.js";
import { STRICT_CSP } from "../../../../test/support/page.js";
import { LIVE, openLive, until, untilOpen } from "./hub.js";

const DOCS = "docs/behaviours/live.md";
const textsOf = (page, selector) => expect.poll(() => page.locator(selector).allTextContents());
const append = (html) => `<template data-fn-swap="append" data-fn-target="#list">${html}</template>`;

async function openWith(body, options?) {
  const opened = await openLive({ body: LIVE + body, ...options });
  await untilOpen(opened.page);
  return { ...opened, push: (html) => opened.hub.publish(undefined, html) };
}

test.each([
  ["text", false],
  ["json", true],
])("the %s example does what its page says", async (language, overSocket) => {
  const { page, hub } = await openLive({
    overSocket,
    body: exampleIn(DOCS, "html"),
    routes: { "/posts/latest": "<p>Latest</p>" },
  });
  await untilOpen(page);
  const example = exampleIn(DOCS, language);
  for (const frame of overSocket ? example.trim().split("\n") : [example]) hub.write(frame);
  await textsOf(page, "#unread, section").toEqual(["3", "Latest"]);
});

test("HTML is placed once in each tab, in order with events, and places that a page lacks are skipped", async () => {
  const { page, hub, push, openTab } = await openWith(`${LIVE.replace('"live"', '"twin"')}<ul id="list"></ul>`, {
    script: `window.seen = []; fnbus.bus.on("tick", () => seen.push(list.textContent));`,
  });
  const second = await openTab();
  push(`${append('<li id="a">a</li>')}\n<p id="elsewhere" data-fn-swap>Not on this page</p>`);
  push('<li id="a" data-fn-swap="morph">A</li>');
  push(append('<li id="b">b</li>'));
  push('<li id="b" data-fn-swap>B</li>');
  hub.tick(1);
  for (const tab of [page, second]) await until(tab, "[seen, events]").toEqual([["AB", "AB"], Array(4).fill("placed")]);
});

test.each(["outer", "inner", "morph"])("typed text, the caret and focus stay through %s", async (swap) => {
  const box = (title, extra = "") =>
    `<div id="box" ${extra}><h2>${title}</h2><form><input name="title" value="${title}"><textarea name="body"></textarea>
    <input name="untouched" value="${title}"></form></div>`;
  const { page, push } = await openWith(box("Old"));
  await page.fill("[name=title]", "Mine");
  await page.fill("textarea", "Half a thought");
  await page.keyboard.press("ArrowLeft");
  push(box("New", `data-fn-swap="${swap}"`));
  await textsOf(page, "h2").toEqual(["New"]);
  await page.keyboard.type("!");
  const values = await page.$$eval("input, textarea", (fields) => fields.map(({ value }) => value));
  expect(values).toEqual(["Mine", "Half a though!t", "New"]);
});

test("a focused link keeps focus, and pushed autofocus takes none", async () => {
  const row = (text, extra = "") => `<li id="row" ${extra}>${text} <a href="/edit">Edit</a></li>`;
  const { page, push } = await openWith(`<ul id="list">${row("Old")}</ul>`);
  await page.focus("a");
  push(row("New", "data-fn-swap") + append("<li><input autofocus></li>"));
  await page.locator("input").waitFor();
  await page.evaluate(() => new Promise(requestAnimationFrame));
  expect(await page.evaluate("document.activeElement.parentNode.textContent")).toBe("New Edit");
});

test("a swap that would drop typed text waits until it is cleared", async () => {
  const { page, hub, push } = await openWith(`<div id="box"><input name="reply"></div>`);
  await page.fill("input", "Half a reply");
  push(`<div id="box" data-fn-swap>Closed</div>`);
  hub.tick(1);
  await until(page, "ticks").toEqual([1]);
  expect(await page.inputValue("input")).toBe("Half a reply");
  await page.fill("input", "");
  await textsOf(page, "#box").toEqual(["Closed"]);
});

test("an open overlay stays through its row's swaps and a saved, while the stream goes on", async () => {
  const row = (title, extra = "") =>
    `<li id="row" ${extra}><b>${title}</b><a class="fn-ajaxLoader fn-overlay" href="/edit">Edit</a></li>`;
  const { page, hub, push } = await openWith(`<ul id="list">${row("Old")}</ul>`, {
    routes: { "/edit": `<form class="fn-live" data-url="/events"><input name="title" aria-label="Title"></form>` },
  });
  await page.click("a");
  await page.fill("dialog input", "Mine");
  push(row("Newer", "data-fn-swap"));
  push(row("Newest", "data-fn-swap"));
  push(append("<li><b>Added</b></li>"));
  hub.publish("saved", {});
  hub.tick(1);
  await until(page, "ticks").toEqual([1, 1]);
  await textsOf(page, "b").toEqual(["Old", "Added"]);
  await page.keyboard.type("!");
  expect(await page.inputValue("dialog[open] input")).toBe("Mine!");
  await page.keyboard.press("Escape");
  await textsOf(page, "b").toEqual(["Newest", "Added"]);
  expect(await page.evaluate("document.activeElement.textContent")).toBe("Edit");
});

test("a stream can replace its own element", async () => {
  const { page, hub, push } = await openWith("");
  for (const n of [1, 2, 3]) push(LIVE.replace("></", ` data-fn-swap>${n}</`));
  hub.tick(1);
  await until(page, "[live.textContent, ticks]").toEqual(["3", [1]]);
  expect(hub.resumedFrom).toHaveLength(1);
});

test("it goes through the sanitiser under Trusted Types, and runs no script", async () => {
  const { page, push, takeErrors } = await openWith(`<ul id="list"></ul>`, {
    csp: `${STRICT_CSP}; require-trusted-types-for 'script'; trusted-types fnbus`,
    routes: { "/pushed.js": "window.hasRun = true" },
    script: `fnbus.AjaxLoader.settings.sanitize = (html) => {
      if (html.includes("Refused")) throw new Error("not this one");
      return html.replace("rude", "****");
    };`,
  });
  push(append("<li>Refused</li>"));
  push(append(`<li>A rude word<script src="/pushed.js"></script></li>`));
  await textsOf(page, "li").toEqual(["A **** word"]);
  expect(await page.locator("#list script").count()).toBe(0);
  expect(await takeErrors()).toEqual([expect.stringMatching(/cannot be used.*not this one/)]);
});

test("loaded on demand, nothing overtakes a swap that waits for its code", async () => {
  const { page, hub } = await openLive({
    body: `${LIVE}<ul id="list"></ul>`,
    scripts: [],
    head: `<script type="module" src="/fnbus.auto.js"></script><script type="module" src="/recorder.js"></script>`,
    script: `fnbus.bus.on("tick", () => (window.seen = list.textContent));`,
  });
  await untilOpen(page);
  hub.publish(undefined, '<ul id="list" data-fn-swap="morph"><li id="a">a</li></ul>');
  hub.publish(undefined, '<li id="a" data-fn-swap>A</li>');
  hub.tick(1);
  await until(page, "window.seen").toBe("A");
});
