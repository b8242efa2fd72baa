import { expect, test } from "vitest";
import { gate, open, sent, wholePage } from "./support.js";

test("nested loaders act once, and a container loads its links and forms", async () => {
  const { page, click, loading, server, count } = await open(
    `<div class="fn-ajaxLoader" data-swap="none"><a id="plain" href="/x?plain"><b>a</b></a>
      <form action="/x"><button id="bare" name="bare">b</button></form>
      <form class="fn-ajaxLoader" action="/x" data-trigger="change submit" data-swap="none">
        <a id="own" class="fn-ajaxLoader" href="/x?own" data-swap="none">c</a><button id="form">d</button>
        <select class="fn-ajaxLoader" name="s" data-url="/x?field" data-swap="none"><option>1<option>2</select></form>
      <p class="fn-ajaxLoader" data-url="/x?row" data-swap="none"><span id="row">e</span><input type="checkbox" id="tick"></p></div>`,
    { "/x": "" },
  );
  await page.check("#tick");
  for (const selector of ["#plain b", "#bare", "#own", "#form", "#row"]) await click(selector);
  await loading(() => page.selectOption("select", "2"));
  expect(sent(server)).toEqual(["plain", "bare=", "own", "s=1", "row", "field&s=2"].map((query) => `GET /x?${query}`));
  expect(await count("before_load")).toBe(6);
});

test("wiring that calls load never loads twice, and jQuery's triggers count once", async () => {
  const { page, click, loading, server, count } = await open(
    `<input class="fn-ajaxLoader" name="q" data-url="/x" data-swap="none" data-fn-on="input->ajaxLoader.load debounce:30">
    <a id="wired" class="fn-ajaxLoader" href="/x?wired" data-swap="none" data-fn-on="click->ajaxLoader.load">a</a>
    <form class="fn-ajaxLoader" action="/x" method="post" data-swap="none"></form>
    <select class="fn-ajaxLoader" name="s" data-url="/x" data-swap="none"><option>1</select>`,
    { "/x": "" },
    { jquery: "3.7" },
  );
  await loading(() => page.fill("input", "ab"));
  await click("#wired");
  await loading(() => page.evaluate(() => void $("form").trigger("submit")));
  await loading(() => page.evaluate(() => void $("select").trigger("change")));
  expect(sent(server)).toEqual(["GET /x?q=ab", "GET /x?wired", "POST /x", "GET /x?s=1"]);
  expect(await count("before_load")).toBe(4);
});

test("load, visible, any event, and once", async () => {
  const more = (page) =>
    `<p class="tall">${page}</p><a class="fn-ajaxLoader" href="/feed?page=${page + 1}" data-trigger="visible click" data-swap="outer">More</a>`;
  const { page, loading, server, count, html } = await open(
    `<button class="fn-ajaxLoader" data-url="/card" data-target="#card" data-trigger="mouseenter, focus" data-once>Who</button><i id="card"></i>
    <div id="lazy" class="fn-ajaxLoader" data-url="/x" data-trigger="load refresh"></div>${more(1)}`,
    {
      "/x": "loaded",
      "/card": { status: 500 },
      "/feed": ({ url }) => more(Number(url.searchParams.get("page"))),
      "/tall.css": ".tall { height: 300vh }",
    },
    { head: '<link rel="stylesheet" href="/tall.css">' },
  );
  await expect.poll(() => html("#lazy")).toBe("loaded");
  await loading(() => page.evaluate(() => void fnbus.bus.emit("refresh", undefined, { target: lazy })));
  await loading(() => page.hover("button"));
  server.routes["/card"] = "card";
  await loading(() => page.focus("button.fn-ajaxLoader"));
  await page.dispatchEvent("button.fn-ajaxLoader", "mouseenter");
  expect([await html("#card"), await count("before_load")]).toEqual(["card", 4]);
  for (const _ of [2, 3]) await loading(() => page.evaluate(() => scrollTo(0, document.body.scrollHeight)));
  expect(await page.locator(".tall").allTextContents()).toEqual(["1", "2", "3"]);
});

test("polling pauses in a hidden tab, backs off, gives way to a person, and stops", async () => {
  const slow = gate();
  const { page, loading, server, count, details, html } = await open(
    `<div id="box" class="fn-ajaxLoader" data-url="/x" data-timeout="0"></div>
    <a class="fn-ajaxLoader" href="/slow" data-target="#box" data-timeout="0">a</a>`,
    { "/x": "fresh", "/slow": slow.route },
  );
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
  const pollsAfter = async (ms) => {
    const before = await count("before_load");
    await page.clock.runFor(ms - 1);
    expect(await count("before_load")).toBe(before);
    await loading(() => page.clock.runFor(1));
  };
  const setHidden = (value) =>
    page.evaluate((value) => {
      Object.defineProperty(document, "hidden", { value, configurable: true });
      document.dispatchEvent(new Event("visibilitychange"));
    }, value);
  await page.evaluate(() => void (box.dataset.poll = 10_000));
  await pollsAfter(10_000);
  expect(await html("#box")).toBe("fresh");

  server.routes["/x"] = { status: 503 };
  for (const wait of [10_000, 20_000, 40_000, 60_000]) await pollsAfter(wait);
  expect((await details("failed", "message")).map(Boolean)).toEqual([true, false, false, false]);
  server.routes["/x"] = "again";
  await pollsAfter(60_000);
  expect(await page.locator(".fnbus-notice").count()).toBe(0);

  await setHidden(true);
  await page.clock.runFor(100_000);
  expect(await count("before_load")).toBe(6);
  await loading(() => setHidden(false));

  await page.dispatchEvent("a", "click");
  const asked = await slow.arrived();
  await pollsAfter(10_000);
  await loading(() => asked.answer("asked for"));
  expect([await html("#box"), sent(server).at(-1)]).toEqual(["asked for", "GET /slow"]);

  await page.evaluate(() => box.remove());
  await page.clock.runFor(100_000);
  expect(await count("before_load")).toBe(9);
});

test("a region that polls its own page leaves its links to the browser", async () => {
  const { page } = await open(
    `<div id="jobs" class="fn-ajaxLoader" data-poll="600000" data-select="#jobs"><a href="/jobs/7">Job</a></div>`,
    { "/jobs/7": wholePage("Job 7") },
  );
  await page.click("a");
  await page.waitForURL("**/jobs/7");
  expect(await page.textContent("body")).toBe("Job 7");
});

test("a form that a container sends hears how its write ended, while it is still in the page", async () => {
  const { page, click, server } = await open(
    `<div class="fn-ajaxLoader"><form action="/save" method="post"><button>Save</button></form></div>`,
  );
  await page.evaluate(() => {
    window.heard = [];
    for (const type of ["failed", "saved"]) {
      document.forms[0].addEventListener(`${type}.ajaxLoader`, ({ target }) => heard.push([type, target.isConnected]));
    }
  });
  await click("form button");
  server.routes["/save"] = "Thanks";
  await click("form button");
  expect(await page.evaluate("heard")).toEqual([
    ["failed", true],
    ["saved", true],
  ]);
  expect(await page.textContent(".fn-ajaxLoader")).toBe("Thanks");
});

test("a trigger in wiring's syntax is reported, and the other triggers work", async () => {
  const { click, server, takeErrors } = await open(
    '<button class="fn-ajaxLoader" data-url="/x" data-swap="none" data-trigger="saved@document click turbo:load">a</button>',
    { "/x": "" },
  );
  expect(await takeErrors()).toEqual([expect.stringContaining('"saved@document" is no event name. Call load from')]);
  await click("button");
  expect(sent(server)).toEqual(["GET /x"]);
});
