// The loader among the libraries that real pages have, each as it comes from npm.
import { describe, expect, test } from "vitest";
import { open, sent } from "./support.js";

const FNBUS = "/fnbus.global.js";
const UJS = {
  "rails-ujs": { scripts: ["/node_modules/@rails/ujs/lib/assets/compiled/rails-ujs.js", FNBUS] },
  "jquery-ujs": { jquery: "3.7", scripts: ["/node_modules/jquery-ujs/src/rails.js", FNBUS] },
};
const TURBO = { scripts: ["/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js", FNBUS], csp: false };
const LOADER = 'class="fn-ajaxLoader" data-swap="none"';

/** Clicks each control twice, to say no and then yes. Gives the questions, and what was sent after the noes. */
async function declineThenAccept({ page, click, server }, ids) {
  const questions = [];
  let isYes = false;
  page.on("dialog", (dialog) => {
    questions.push(dialog.message());
    return isYes ? dialog.accept() : dialog.dismiss();
  });
  server.requests.length = 0;
  for (const id of ids) await page.click(`#${id}`);
  const afterNo = [sent(server), await page.locator(".fnbus-loading").count()];
  isYes = true;
  for (const id of ids) await click(`#${id}`);
  expect([questions, afterNo]).toEqual([
    [...ids, ...ids],
    [[], 0],
  ]);
  expect(server.requests.map(({ headers }) => !!headers["idempotency-key"])).toEqual(ids.map(() => true));
}

describe.each(Object.entries(UJS))("%s", (_, library) => {
  test("its question is put once, and nothing is sent if the person declines", async () => {
    const opened = await open(
      `<form ${LOADER} action="/x" method="post" data-confirm="form"><button id="form">a</button></form>
      <form ${LOADER} action="/x" method="post"><button id="submit" data-confirm="submit">b</button></form>
      <a id="link" ${LOADER} href="/x" data-ajax-loader-method="delete" data-confirm="link">c</a>
      <a id="wired" ${LOADER} href="/x" data-ajax-loader-method="delete" data-confirm="wired" data-fn-on="click->ajaxLoader.load">c</a>
      <button id="button" ${LOADER} data-url="/x" data-method="post" data-confirm="button">d</button>
      <div class="fn-ajaxLoader" data-url="/frame" data-trigger="load" data-frame></div>`,
      {
        "/x": { status: 204 },
        "/frame": `<a id="framed" href="/x" data-method="delete" data-confirm="framed" data-saves="false">e</a>
          <form action="/x" method="post" data-remote="true" data-confirm="remote" data-saves="false"><button id="remote">f</button></form>`,
      },
      library,
    );
    await opened.page.waitForSelector("#framed");
    await declineThenAccept(opened, ["form", "submit", "link", "wired", "button", "framed", "remote"]);
    expect(sent(opened.server)).toContain("POST /x _method=DELETE");
  });

  test("what it disabled works again, after a failure and after a success", async () => {
    const { page, click, server } = await open(
      `<form ${LOADER} action="/x" method="post"><button id="a" data-disable-with="Wait"><b>Save</b></button>
        <input id="b" type="submit" value="Send" data-disable-with="Wait"></form>
      <a id="c" ${LOADER} href="/x" data-disable-with="Wait">Go</a>`,
      {},
      library,
    );
    const shown = () => page.$$eval("#a, #b, #c", (all) => all.map((it) => !it.disabled && (it.innerHTML || it.value)));
    for (const status of [500, 204]) {
      server.routes["/x"] = { status };
      for (const id of ["a", "b", "c"]) {
        await click(`#${id}`);
        await expect.poll(shown).toEqual(["<b>Save</b>", "Send", "Go"]);
      }
    }
    expect(server.requests).toHaveLength(6);
  });
});

test("Turbo's question is put, and Turbo sends nothing of the loader's", async () => {
  const opened = await open(
    `<form ${LOADER} action="/x" method="post" data-turbo-confirm="form"><button id="form">a</button></form>
    <form ${LOADER} action="/x" method="post"><button id="submit" data-turbo-confirm="submit">b</button></form>
    <a id="link" ${LOADER} href="/x" data-turbo-method="delete" data-turbo-confirm="link">c</a>`,
    { "/x": { status: 204 } },
    TURBO,
  );
  await declineThenAccept(opened, ["form", "submit", "link"]);
  expect([sent(opened.server).at(-1), await opened.page.locator("[data-turbo]").count()]).toEqual([
    "POST /x _method=DELETE",
    0,
  ]);
});

test("the loader acts after every listener, wherever that is and however it stops the event", async () => {
  const { page, click, server } = await open(
    `<form ${LOADER} action="/x" method="post"><input name="a"><button>Go</button></form>`,
    { "/x": "" },
  );
  for (const place of ["form", "document", "window"]) {
    const listen = (way) =>
      page.evaluate(
        ([place, way]) => {
          const act = (event) => {
            event.target.a.value = `${place}-${way}`;
            event[way]?.();
          };
          ({ form: document.forms[0], document, window })[place].addEventListener("submit", act, { once: true });
        },
        [place, way],
      );
    await listen("preventDefault");
    await page.click("button");
    for (const way of ["fill", "stopPropagation", "stopImmediatePropagation"]) {
      await listen(way);
      await click("button");
      expect(server.requests.splice(0).map(({ body }) => body)).toEqual([`a=${place}-${way}`]);
    }
  }
});

test("jQuery Validation, set up after the loader, can refuse", async () => {
  const { page, click, loading, server } = await open(
    `<form ${LOADER} action="/x" method="post"><input name="a" data-rule-minlength="3"><button>Go</button></form>`,
    { "/x": "" },
    { jquery: "3.7", scripts: ["/node_modules/jquery-validation/dist/jquery.validate.js", FNBUS] },
  );
  await page.evaluate(() => void $("form").validate());
  await page.fill("input", "ab");
  await page.keyboard.press("Enter");
  await page.evaluate(() => void $("form").trigger("submit"));
  await page.waitForSelector("label.error");
  await page.fill("input", "abc");
  await loading(() => page.keyboard.press("Enter"));
  await click("button");
  expect(sent(server)).toEqual(["POST /x a=abc", "POST /x a=abc"]);
});

test("TinyMCE's text is sent", async () => {
  const { page, click, server } = await open(
    `<form ${LOADER} action="/x" method="post"><textarea name="t">old</textarea><button id="go">Go</button></form>`,
    { "/x": "" },
    { csp: false, scripts: [FNBUS, "/node_modules/tinymce/tinymce.min.js"] },
  );
  await page.evaluate(async () => void (await tinymce.init({ selector: "textarea", promotion: false })));
  await page.frameLocator("iframe").locator("body").fill("new");
  await click("#go");
  expect(new URLSearchParams(server.requests.at(-1).body).get("t")).toBe("<p>new</p>");
});

test.each(["poll", "morph"])(
  "Trix keeps its DOM and its text through a %s, but not for another record",
  async (way) => {
    const box = (version, action = "/1") =>
      `<div id="box"><b>${version}</b><form action="${action}"><input id="text" type="hidden" name="t" value="old"><trix-editor input="text"></trix-editor></form></div>`;
    const { page, server } = await open(
      `<i class="fn-ajaxLoader" data-url="/x" data-target="#box" data-swap="${way === "morph" ? way : "outer"}"></i>${box(0)}`,
      { "/x": box(1) },
      { csp: false, scripts: ["/node_modules/trix/dist/trix.umd.min.js", FNBUS] },
    );
    const load = () =>
      page.evaluate(
        (way) =>
          fnbus.instance(document.querySelector("i"), "ajaxLoader").load({ trigger: way === "poll" ? way : "click" }),
        way,
      );
    const state = () =>
      page.evaluate(() => [
        document.querySelector("b").textContent,
        document.querySelector("trix-editor").textContent,
        text.value,
        document.querySelectorAll("trix-toolbar").length,
      ]);
    await page.click("trix-editor");
    await page.keyboard.press("End");
    await page.keyboard.type("er");
    await load();
    await page.keyboard.type("!");
    await expect.poll(state).toEqual(["1", "older!", "<div>older!</div>", 1]);
    server.routes["/x"] = box(2, "/2");
    await load();
    await expect.poll(async () => (await state()).filter((_, index) => index !== 2)).toEqual(["2", "old", 1]);
  },
);
