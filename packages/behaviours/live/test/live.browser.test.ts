import { describe, expect, onTestFinished, test } from "vitest";
import { serve } from "../../../../test/support/server.js";
import { Hub, LIVE, openLive, until, untilOpen } from "./hub.js";

const withOptions = (attributes) => LIVE.replace("></", ` ${attributes}></`);

describe.each([
  ["server-sent events", false],
  ["a WebSocket", true],
])("over %s", (_, overSocket) => {
  test("a named message is an event with its JSON as detail", async () => {
    const { page, hub } = await openLive({ overSocket });
    await untilOpen(page);
    hub.publish("saved", { id: 7, title: "Øl <b>", remote: false });
    hub.publish("counted", 3);
    hub.publish("listed", [1]);
    await until(page, "events").toEqual([
      ["saved", { id: 7, title: "Øl <b>", remote: true }],
      ["counted", { value: 3, remote: true }],
      ["listed", { value: [1], remote: true }],
    ]);
    expect([hub.sockets.size, await page.getAttribute("#live", "data-fnbus-live")]).toEqual([+overSocket, "open"]);
  });

  test("it resumes after a drop, and tells of its state", async () => {
    const { page, hub } = await openLive({ overSocket });
    await untilOpen(page);
    hub.tick(1, 2);
    await until(page, "ticks").toEqual([1, 2]);
    hub.drop();
    hub.tick(3, 4);
    await until(page, "[ticks, states, events]").toEqual([
      [1, 2, 3, 4],
      ["connecting", "open", overSocket ? "retrying 1006" : "retrying", "open"],
      [],
    ]);
    expect(hub.resumedFrom).toEqual([undefined, "2"]);
  });

  test("with no id to resume from, it says that it may have missed something", async () => {
    const { page, hub } = await openLive({ overSocket });
    await untilOpen(page);
    hub.drop();
    await until(page, "events").toEqual(["missed"]);
  });

  test("a message that is too long or unreadable is reported, and the stream goes on", async () => {
    const { page, hub, takeErrors } = await openLive({ overSocket, body: withOptions('data-max-length="200"') });
    await untilOpen(page);
    hub.publish("big", "x".repeat(300_000));
    hub.write(overSocket ? "{oops" : "event: broken\ndata: {oops\n\n");
    hub.publish("two words", {});
    hub.publish(undefined, "<p>Nowhere to go</p>");
    hub.write(overSocket ? Buffer.from([1, 2]) : "data: {}\n\n");
    hub.tick(1);
    await until(page, "ticks").toEqual([1]);
    expect(await takeErrors()).toEqual(
      [
        /^fnbus live on .*live.*message.* from .*\/events is longer than 200 characters/,
        /JSON/,
        /message 2 .* is no event name/,
        /message 3 .* has no name and no data-fn-swap element/,
        overSocket ? /is not JSON of the form/ : /has no name/,
      ].map((text) => expect.stringMatching(text)),
    );
    expect([await page.evaluate("events"), hub.resumedFrom]).toEqual([Array(5).fill("failed"), [undefined]]);
  });

  test("a silent connection is given up after idleTimeout, and a heartbeat keeps it", async () => {
    const { page, hub } = await openLive({ overSocket, body: withOptions('data-idle-timeout="1000"') });
    const heart = setInterval(() => hub.write(overSocket ? "" : ":\n\n"), 50);
    onTestFinished(() => clearInterval(heart));
    await untilOpen(page);
    await page.waitForTimeout(1300);
    expect(hub.resumedFrom).toHaveLength(1);
    clearInterval(heart);
    await expect.poll(() => [hub.resumedFrom.length, hub.connections]).toEqual([2, 1]);
  });

  test("teardown closes the connection and leaves the markup", async () => {
    const { page, hub } = await openLive({ overSocket });
    await untilOpen(page);
    await page.evaluate(() => live.classList.remove("fn-live"));
    await expect.poll(() => hub.connections).toBe(0);
    expect(await page.getAttribute("#live", "data-fnbus-live")).toBeNull();
    await until(page, "navigator.locks.query()").toEqual({ held: [], pending: [] });
  });

  test.each([204, 401, 403])("it stops at %i, until reconnect()", async (status) => {
    const { page, hub, server } = await openLive({ overSocket });
    await untilOpen(page);
    server.routes["/events"] = { status };
    for (const socket of hub.sockets) socket.close(4000 + status);
    if (!overSocket) hub.drop();
    await until(page, "states.at(-1)").toBe(`stopped ${overSocket ? 4000 + status : status}`);
    server.routes["/events"] = hub.route;
    await page.waitForTimeout(200);
    expect(hub.resumedFrom).toHaveLength(1);
    await page.evaluate(() => fnbus.instance(live, "live").reconnect());
    await untilOpen(page);
  });
});

test("it starts from lastId, takes an id that comes alone, and sends one in UTF-8", async () => {
  const { page, hub } = await openLive({ body: withOptions('data-last-id="007"') });
  await untilOpen(page);
  hub.write("event: tick\ndata: {}\n\nid: é→1\n\n");
  await until(page, "ticks.length").toBe(1);
  hub.drop();
  await expect.poll(() => hub.resumedFrom.map((id) => Buffer.from(id, "latin1").toString())).toEqual(["007", "é→1"]);
});

test("the waits grow, start anew after a message, and follow retry and Retry-After", async () => {
  const answers = [
    ...Array(4).fill({ status: 502 }),
    { headers: { "content-type": "text/event-stream" }, body: "retry: 7000\nid: 1\n\n" },
    { status: 503, headers: { "retry-after": "100" } },
    { status: 204 },
  ];
  const { page } = await openLive({
    body: `<div class="fn-live" data-url="/events" data-max-retry-delay="20000" data-retry-delay="4000"></div>`,
    routes: { "/events": () => answers.shift() },
    script: `
      window.waits = [];
      Math.random = () => 1;
      const { setTimeout: wait } = window;
      window.setTimeout = (action, delay) => wait(action, delay >= 1000 ? waits.push(delay) : delay);`,
  });
  await until(page, "states").toEqual([
    "connecting",
    "retrying 502",
    "open",
    "retrying",
    "retrying 503",
    "stopped 204",
  ]);
  expect(await page.evaluate("waits")).toEqual([4000, 8000, 16_000, 20_000, 7000, 114_000]);
});

test("it tries at once when the browser is online again", async () => {
  const { page, hub } = await openLive({ body: LIVE.replace('"20"', '"600000"') });
  await untilOpen(page);
  hub.drop();
  await until(page, "states.at(-1)").toBe("retrying");
  await page.evaluate(() => dispatchEvent(new Event("online")));
  await untilOpen(page);
});

test("a wrong address is reported once and tried again; a page in the stream's place stops it", async () => {
  let count = 0;
  const { page, takeErrors } = await openLive({
    routes: { "/events": () => (++count < 4 ? { status: 404 } : "<h1>Sign in</h1>") },
  });
  await until(page, "states").toEqual(["connecting", "retrying 404", "stopped 200"]);
  expect(await takeErrors()).toEqual([
    expect.stringContaining("answered 404"),
    expect.stringMatching(/text\/html.*not text\/event-stream/),
  ]);
});

test("another origin is refused, also behind a redirect, until the site allows it", async () => {
  const far = new Hub();
  const other = await serve({
    "/events"(request, response) {
      response.setHeader("access-control-allow-origin", "*");
      return far.route(request, response);
    },
  });
  onTestFinished(() => other.close());
  const urls = [`${other.origin}/events`, other.origin.replace("http", "ws"), "data:text/event-stream,", "", "/away"];
  const { page, takeErrors } = await openLive({
    csp: false,
    body: urls.map((url) => `<p class="fn-live" data-url="${url}"></p>`).join(""),
    routes: { "/away": { status: 302, headers: { location: urls[0] } } },
  });
  await until(page, "states").toContain("retrying");
  expect(await takeErrors()).toEqual(
    [/was refused/, /was refused/, /was refused/, /is no URL/].map((text) => expect.stringMatching(text)),
  );
  expect(other.requests).toEqual([]);

  await page.evaluate((origin) => {
    fnbus.AjaxLoader.settings.origins.push(origin);
    document.body.innerHTML = `<p class="fn-live" data-url="${origin}/events"></p>`;
  }, other.origin);
  await untilOpen(page);
  far.tick(1);
  await until(page, "ticks").toEqual([1]);
});

test("elements share a connection, each hears it, and one that takes another's place keeps it", async () => {
  const { page, hub } = await openLive({
    body: `<main id="main">${LIVE}<p id="second" class="fn-live" data-url="./events#x"></p>
      <p id="muted" class="fn-live" data-url="/events"></p></main>`,
    script: `window.targets = []; fnbus.bus.on("tick", ({ target }) => targets.push(target.id));`,
  });
  await untilOpen(page);
  await page.evaluate(() => fnbus.instance(muted, "live").disable());
  hub.tick(1);
  await until(page, "targets").toEqual(["live", "second"]);
  await page.evaluate((html) => (main.innerHTML = html), LIVE);
  await expect.poll(() => page.getAttribute("#live", "data-fnbus-live")).toBe("open");
  hub.tick(2);
  await until(page, "targets").toEqual(["live", "second", "live"]);
  expect(hub.resumedFrom).toHaveLength(1);
});

test("a changed url moves to that stream", async () => {
  const next = new Hub();
  const { page, hub } = await openLive({ routes: { "/next": next.route } });
  await untilOpen(page);
  await page.evaluate(() => (live.dataset.url = "/next"));
  await expect.poll(() => [hub.connections, next.connections]).toEqual([0, 1]);
  next.tick(1);
  await until(page, "ticks").toEqual([1]);
});
