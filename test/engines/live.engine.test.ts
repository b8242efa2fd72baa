import { expect, test } from "vitest";
import { Hub, LIVE, RECORDER } from "../../packages/behaviours/live/test/hub.js";
import { openPage } from "./open.js";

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

test("live: a WebSocket resumes", async () => {
  const hub = new Hub();
  const { page, until } = await openPage({
    script: RECORDER,
    routes: {
      "/accept"(_, response) {
        hub.acceptSockets(response.socket.server);
        return "";
      },
    },
  });
  await page.evaluate(async (html) => {
    await fetch("/accept");
    document.body.innerHTML = html.replace("/events", `ws://${location.host}/events`);
  }, LIVE);
  await until("states.at(-1)").toBe("open");
  hub.tick(1);
  await until("ticks").toEqual([1]);
  hub.drop();
  hub.tick(2);
  await until("ticks").toEqual([1, 2]);
});
