import { expect, test } from "vitest";
import { gate, open, sent, typed } from "./support.js";

test("of overlapping reads the last one wins, from one element or several, claimed or not", async () => {
  const slow = gate();
  const { page, loading, html, count, stuck } = await open(
    `<a id="a" class="fn-ajaxLoader" href="/x" data-target="#out">a</a>
    <a id="b" class="fn-ajaxLoader" href="/x" data-target="body > p">b</a><p id="out">old</p>`,
    { "/x": slow.route },
  );
  for (const [index, link] of ["#a", "#a", "#b"].entries()) {
    await page.click(link);
    await slow.arrived(index + 1);
  }
  await expect.poll(() => slow.waiting.map(({ isClosed }) => isClosed)).toEqual([true, true, false]);
  expect(await page.getAttribute("#out", "aria-busy")).toBe("true");
  await loading(() => ["third", "second", "first"].map((text, index) => slow.waiting[2 - index].answer(text)));
  expect([await html("#out"), await count("failed"), await stuck()]).toEqual(["third", 0, 0]);

  await page.evaluate(() => void fnbus.bus.on("content", (event) => event.preventDefault()));
  await page.click("#a");
  const earlier = await slow.arrived(4);
  await page.click("#b");
  (await slow.arrived(5)).answer("later");
  earlier.answer("earlier");
  await expect.poll(() => count("after_load")).toBe(5);
  expect(await page.evaluate(() => seen.filter((e) => e.type === "content").at(-1).detail.fragment.textContent)).toBe(
    "later",
  );
  expect(await count("content")).toBe(2);
});

test("a double submit is one write, which keeps focus and outlives a later read", async () => {
  const write = gate();
  const { page, click, loading, html, count, focused, stuck, server } = await open(
    `<form class="fn-ajaxLoader" action="/save" method="post" data-target="#out"><input name="a"><button id="save">Save</button></form>
    <a class="fn-ajaxLoader" href="/read" data-target="#out">read</a><a id="bad" class="fn-ajaxLoader" href="/404" data-target="#out">bad</a><p id="out"></p>`,
    { "/save": write.route, "/read": "read" },
  );
  await page.dblclick("#save");
  await page.keyboard.press("Enter");
  await page.evaluate(() => fnbus.instance(document.forms[0], "ajaxLoader").load());
  const pending = await write.arrived();
  expect([await focused(), await page.getAttribute("#save", "aria-disabled")]).toEqual(["save", "true"]);
  await page.waitForSelector(".fnbus-progress");
  await click("a");
  expect(pending.isClosed).toBe(false);
  await loading(() => pending.answer("written"));
  expect([await html("#out"), await count("saved"), await stuck()]).toEqual(["read", 1, 0]);
  expect(sent(server)).toEqual(["POST /save a=", "GET /read"]);

  await page.click("#save");
  await click("#bad");
  await loading(async () => (await write.arrived(2)).answer("written"));
  expect(await html("#out"), "a later read that failed outdates nothing").toBe("written");
});

test("writes that add are all placed, and a shared counter keeps the last one's value", async () => {
  const write = gate();
  const button = (id) =>
    `<button id="${id}" class="fn-ajaxLoader" data-url="/add" data-method="post" data-target="ul" data-swap="append">${id}</button>`;
  const { page, loading, html } = await open(`${button("a")}${button("b")}<ul></ul><b id="n">0</b>`, {
    "/add": write.route,
  });
  await page.click("#a");
  const first = await write.arrived(1);
  await page.click("#b");
  await loading(async () => (await write.arrived(2)).answer('<li>b</li><b id="n" data-fn-swap>2</b>'));
  await loading(() => first.answer('<li>a</li><b id="n" data-fn-swap>1</b>'));
  expect([await html("ul"), await html("#n")]).toEqual(["<li>b</li><li>a</li>", "2"]);
});

test("a field that changes during its write sends the newest value afterwards", async () => {
  const write = gate();
  const { page, count, server } = await open(
    `<select class="fn-ajaxLoader" name="s" data-url="/set" data-method="post" data-swap="none"><option>a<option>b<option>c<option>d</select>`,
    { "/set": write.route },
  );
  for (const value of ["b", "c", "d"]) await page.selectOption("select", value);
  (await write.arrived(1)).answer("");
  (await write.arrived(2)).answer("");
  await expect.poll(() => count("after_load")).toBe(3);
  expect(sent(server)).toEqual(["POST /set s=b", "POST /set s=d"]);
});

test("abort and teardown end a read in silence; a write whose sender is gone still tells how it ended", async () => {
  const slow = gate();
  const { page, loading, html, count, stuck } = await open(
    `<a id="read" class="fn-ajaxLoader" href="/x" data-target="#out">a</a>
    <a id="write" class="fn-ajaxLoader" href="/x" data-method="post" data-target="#out">b</a><p id="out">old</p>`,
    { "/x": slow.route },
  );
  for (const [index, stop] of ['fnbus.instance(read, "ajaxLoader").abort()', "read.remove()"].entries()) {
    await page.click("#read");
    const pending = await slow.arrived(index + 1);
    await loading(() => page.evaluate(stop));
    await expect.poll(() => pending.isClosed).toBe(true);
  }
  expect([await html("#out"), await count("failed"), await stuck()]).toEqual(["old", 0, 0]);
  await page.click("#write");
  await page.evaluate(() => document.getElementById("write").remove());
  await loading(async () => (await slow.arrived(3)).answer({ status: 500 }));
  expect(await page.getByRole("alert").textContent()).toContain("Something went wrong");
});

test("offline, a time-out, a cut answer and error statuses fail aloud, lose nothing, and can be retried", async () => {
  const { page, context, click, server, details, count, stuck } = await open(
    `<form class="fn-ajaxLoader" action="/save" method="post"><input name="a"><button>Save</button></form>`,
  );
  const failsWith = async (route, words) => {
    server.routes["/save"] = route;
    await click("form button");
    expect(await page.getByRole("alert").allTextContents()).toEqual([expect.stringContaining(words)]);
    expect([await page.inputValue("input"), await stuck()]).toEqual(["typed", 0]);
  };
  const setTimeoutOption = (ms) => page.evaluate((ms) => void (document.forms[0].dataset.timeout = ms), ms);
  await page.fill("input", "typed");
  await context.setOffline(true);
  await failsWith("", "could not be reached");
  await context.setOffline(false);
  await setTimeoutOption(50);
  await failsWith(() => undefined, "too long");
  await setTimeoutOption(0);
  await failsWith(
    (_, response) => void response.writeHead(200).write("<p>half", () => response.destroy()),
    "could not be reached",
  );
  await failsWith(typed("text/plain", "SQLSTATE[42]", 500), "Something went wrong");
  await failsWith({ status: 403, body: "<h1>No</h1>" }, "not allowed");
  await failsWith(typed("text/plain", "<b>Taken</b>", 409), "<b>Taken</b>");
  await failsWith(typed("application/json", '{"message":"Too short"}', 422), "Too short");
  await failsWith({ status: 422, body: "<!doctype html><h1>The change was rejected</h1>" }, "Something went wrong");
  expect(await details("failed", "status")).toEqual([undefined, undefined, undefined, 500, 403, 409, 422, 422]);
  expect([await count("error_load"), await count("saved")]).toEqual([8, 0]);

  server.routes["/save"] = { status: 204 };
  await click("form button");
  expect([await count("saved"), await page.locator(".fnbus-notices").count()]).toEqual([1, 0]);
});

test("a copy made during a load is not stuck", async () => {
  const slow = gate();
  const { page, stuck } = await open(
    `<main><form class="fn-ajaxLoader" action="/x" method="post" data-target="#out"><button>Save</button></form><p id="out"></p></main>`,
    { "/x": slow.route },
  );
  await page.click("button");
  expect(await stuck()).toBeGreaterThanOrEqual(3);
  await page.evaluate(() => document.querySelector("main").replaceWith(document.querySelector("main").cloneNode(true)));
  expect(await page.locator("main :is(.fnbus-loading, [aria-busy], [aria-disabled])").count()).toBe(0);
});

test("a submit is not lost to the write that leaving a field has just started", async () => {
  const write = gate();
  const { page, count, server } = await open(
    `<form class="fn-ajaxLoader" action="/save" method="post" data-trigger="change submit" data-swap="none">
    <input name="title"><button name="publish">Publish</button></form>`,
    { "/save": write.route },
  );
  await page.fill("input", "a");
  await page.dblclick("button");
  (await write.arrived(1)).answer("");
  (await write.arrived(2)).answer("");
  await expect.poll(() => count("after_load")).toBe(3);
  expect(sent(server)).toEqual(["POST /save title=a", "POST /save title=a&publish="]);
});

test("a box that is clicked again during its write sends its new state, unless abort comes first", async () => {
  const write = gate();
  const { page, loading, count, server } = await open(
    `<input id="box" class="fn-ajaxLoader" type="checkbox" name="done" data-url="/set" data-method="post" data-trigger="click">`,
    { "/set": write.route },
  );
  await page.check("#box");
  await page.uncheck("#box");
  (await write.arrived(1)).answer("");
  await write.arrived(2);
  await page.check("#box");
  await loading(() => page.evaluate(() => fnbus.instance(box, "ajaxLoader").abort()), 2);
  expect([sent(server), await count("before_load")]).toEqual([["POST /set done=on", "POST /set"], 3]);
});
