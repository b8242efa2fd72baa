import { expect, test } from "vitest";
import { Hub, LIVE, RECORDER } from "../../packages/behaviours/live/test/hub.js";
import { engine, openPage } from "./open.js";

test("live: two windows share a connection, place HTML, and take over from each other", async () => {
  const hub = new Hub();
  const { page, until, untilShown } = await openPage({
    body: `${LIVE}<b id="count">0</b>`,
    routes: { "/events": hub.route },
    script: RECORDER,
  });
  await until("states.at(-1)").toBe("open");
  // A frame is a window of its own, as a tab is.
  await page.evaluate(`document.body.append(Object.assign(document.createElement("iframe"), { src: "/?frame" }))`);
  await until("frames[0].states?.at(-1)").toBe("open");
  hub.tick(1);
  hub.publish(undefined, '<b id="count" data-fn-swap>7</b>');
  await untilShown("#count").toEqual(["7"]);
  hub.drop();
  hub.tick(3);
  await until("[ticks, frames[0].ticks, frames[0].count.textContent]").toEqual([[1, 3], [1, 3], "7"]);

  await page.evaluate("document.getElementById('live').remove()");
  await expect.poll(() => hub.resumedFrom).toEqual([undefined, "2", "3"]);
  hub.tick(4);
  await until("frames[0].ticks").toEqual([1, 3, 4]);
});

/** A page that has had one message. */
async function openStream(scheme: string) {
  const hub = new Hub();
  const opened = await openPage({
    body: `<p class="fn-share"><a id="other" href="/other">Other</a> <a id="nowhere" href="/nowhere">Nowhere</a></p>`,
    script: RECORDER,
    routes: {
      "/events": hub.route,
      "/other": "<p>Another page</p>",
      "/nowhere": { status: 204 },
      "/accept"(_, response) {
        hub.acceptSockets(response.socket.server);
        return "";
      },
    },
  });
  const url = `${opened.server.origin.replace("http", scheme)}/events`;
  const html = `<div id="live" class="fn-live" data-url="${url}" data-retry-delay="20"></div>`;
  await opened.page.evaluate(async (html) => {
    await fetch("/accept");
    document.body.insertAdjacentHTML("beforeend", html);
  }, html);
  await opened.until("states.at(-1)").toBe("open");
  hub.tick(1);
  await opened.until("ticks").toEqual([1]);
  return { ...opened, hub };
}

test("live: a WebSocket resumes", async () => {
  const { hub, until } = await openStream("ws");
  hub.drop();
  hub.tick(2);
  await until("ticks").toEqual([1, 2]);
});

// Firefox does not cache a page whose WebSocket is still closing.
const cached = engine === "firefox" ? ["http"] : ["http", "ws"];

test.each(cached)("live and share: a page comes back from the back/forward cache, over %s", async (scheme) => {
  const { hub, page, until } = await openStream(scheme);
  await page.click("#other");
  await until("location.pathname").toBe("/other");
  await expect.poll(() => hub.connections).toBe(0);
  hub.tick(2);
  await page.evaluate("void setTimeout(() => history.back())");
  // A page that was loaded anew would not have the first.
  await until("window.ticks").toEqual([1, 2]);
});

test("live: the stream goes on after a link that leads nowhere", async () => {
  const { hub, page, server, until } = await openStream("http");
  await page.evaluate("nowhere.click()");
  await expect.poll(() => server.requests.map(({ path }) => path)).toContain("/nowhere");
  hub.tick(2);
  await until("[ticks, states.at(-1)]").toEqual([[1, 2], "open"]);
  await expect.poll(() => hub.connections).toBe(1);
});

test("live: a stream that the server ends is resumed, and a stop is heeded", async () => {
  const { hub, server, until } = await openStream("http");
  for (const stream of hub.streams) stream.end();
  hub.streams.clear();
  hub.tick(2);
  await until("ticks").toEqual([1, 2]);
  server.routes["/events"] = { status: 204 };
  hub.drop();
  await until("states.at(-1)").toBe("stopped 204");
});
