import { expect, test } from "vitest";
import { open, sent } from "./support.js";

const LOADER = 'class="fn-ajaxLoader" data-swap="none"';

test("a link in an editor only takes the caret, and one in a shadow root is loaded", async () => {
  const { page, click, server, count } = await open(
    `<div ${LOADER}><div contenteditable><a id="edited" href="/x?edited">a</a></div>
      <p><template shadowrootmode="open"><a id="inside" href="/x?inside">b</a></template></p></div>`,
    { "/x": "" },
  );
  await page.click("#edited");
  await click("#inside");
  expect([sent(server), await count("before_load")]).toEqual([["GET /x?inside"], 1]);
});

test("a lone field sends what its form would for its name, and a password never goes in a URL", async () => {
  const { page, click, loading, server, count } = await open(
    `<form action="/x"><input name="other"><star-rating ${LOADER} name="stars" data-method="post">*</star-rating>
      <input type="hidden" name="done" value="0"><input id="box" ${LOADER} type="checkbox" name="done" value="1" checked data-method="post">
      <input ${LOADER} type="password" name="pw"></form>`,
    { "/x": "" },
    {
      script: `customElements.define("star-rating", class extends HTMLElement {
        static formAssociated = true;
        internals = this.attachInternals();
        connectedCallback() {
          this.onclick = () => { this.internals.setFormValue("4"); this.dispatchEvent(new Event("change", { bubbles: true })); };
        }
      });`,
    },
  );
  for (const control of ["star-rating", "#box", "#box"]) await click(control);
  await page.fill("[name=pw]", "secret");
  await loading(() => page.keyboard.press("Tab"));
  expect(sent(server)).toEqual(["POST /x stars=4", "POST /x done=0", "POST /x done=0&done=1", "POST /x pw=secret"]);
  expect(await count("saved")).toBe(3);
});

test("a form that loads on change also loads on submit, and a popover's button opens it and loads", async () => {
  const { page, click, server } = await open(
    `<form ${LOADER} action="/x" data-trigger="change"><input type="checkbox" name="a"><button id="go" name="go">Go</button></form>
    <button id="pop" class="fn-ajaxLoader" data-url="/x" data-target="#tip" popovertarget="tip">?</button><div id="tip" popover></div>`,
    { "/x": "Help" },
  );
  for (const control of ["[name=a]", "#go", "#pop"]) await click(control);
  expect([sent(server), await page.textContent(":popover-open")]).toEqual([
    ["GET /x?a=on", "GET /x?a=on&go=", "GET /x"],
    "Help",
  ]);
});

test("find and next pick a card's own target, and include sends other fields along", async () => {
  const card = (
    id,
  ) => `<div id="${id}" class="fn-ajaxLoader" data-target="find .body"><a href="/x">a</a><p class="body"></p></div>
    <button id="${id}-next" class="fn-ajaxLoader" data-url="/x" data-target="next .note">b</button><p class="note"></p>`;
  const { page, click, server, takeErrors } = await open(
    `${card("one")}${card("two")}<div id="filters"><input name="q" value="a b"><input name="off" disabled><input type="checkbox" name="no">
      <select name="s" multiple><option selected>1<option selected>2</select><button name="not">x</button></div>
    <a id="link" ${LOADER} href="/x?q=old&page=2" data-include="#filters">c</a><a id="typo" ${LOADER} href="/x" data-include="#nope">c</a>
    <p><input name="n" value="3"><button id="row" ${LOADER} name="do" value="it" data-url="/x" data-method="post" data-include="closest p">d</button></p>`,
    { "/x": "new" },
  );
  for (const control of ["#two a", "#one-next", "#link", "#row", "#typo"]) await click(control);
  expect(await page.locator(".body, .note").allTextContents()).toEqual(["", "new", "new", ""]);
  expect(sent(server).slice(2)).toEqual(["GET /x?page=2&q=a+b&s=1&s=2", "POST /x do=it&n=3"]);
  expect(await takeErrors()).toEqual([expect.stringContaining('include "#nope" matches nothing')]);
});

test("a base target, noreferrer, a link's name and an odd query are as the browser has them", async () => {
  const { page, click, server, count } = await open(
    `<a id="odd" ${LOADER} name="q" href="/x?q=%E9&flag" target="_self" rel="noreferrer">a</a><a id="based" ${LOADER} href="/x">b</a>`,
    { "/x": "" },
    { head: '<base target="_blank">' },
  );
  await click("#odd");
  expect([sent(server), server.requests[0].headers.referer]).toEqual([["GET /x?q=%E9&flag"], undefined]);
  await Promise.all([page.waitForEvent("popup"), page.click("#based")]);
  expect(await count("before_load")).toBe(1);
});

test("a listener can answer a request, or hold its content", async () => {
  const { page, click, loading, server, html } = await open(
    `<a class="fn-ajaxLoader" href="/x" data-target="#out" data-timeout="2000">a</a><p id="out"></p>`,
    { "/x": "server" },
  );
  const answerWith = (text) =>
    page.evaluate((text) => {
      const response = text && new Response(text, { headers: { "content-type": "text/html" } });
      once("request", ({ detail }) => detail.respondWith(Promise.resolve(response)));
    }, text);
  await answerWith("<b>listener</b>");
  await click("a");
  expect([await html("#out"), sent(server)]).toEqual(["<b>listener</b>", []]);
  await answerWith(undefined);
  await page.evaluate(() => void once("content", (event) => event.waitUntil(new Promise((go) => (window.go = go)))));
  await page.click("a");
  await page.waitForFunction(() => window.go);
  expect(await html("#out")).toBe("<b>listener</b>");
  await loading(() => page.evaluate("go()"));
  expect(await html("#out")).toBe("server");
});
