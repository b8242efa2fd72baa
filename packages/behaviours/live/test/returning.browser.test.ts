import { expect, test } from "vitest";
import { openPage } from "../../../../test/support/browser.js";
import { pageHtml } from "../../../../test/support/page.js";
import { Hub, LIVE, RECORDER, until, untilOpen } from "./hub.js";

const AUTO = {
  scripts: [],
  head: `<script type="module" src="/fnbus.auto.js"></script><script type="module" src="/recorder.js"></script>`,
};
const WITH_TURBO = {
  ...AUTO,
  head: `${AUTO.head}<script defer src="/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js"></script>`,
};

async function openWithTurbo(other: string) {
  const hub = new Hub();
  const { page } = await openPage({
    ...WITH_TURBO,
    // Turbo adds a <style> for its progress bar.
    csp: false,
    body: `${LIVE}<ul id="list"></ul><a href="/other">Other</a>`,
    routes: {
      "/events": hub.route,
      "/recorder.js": RECORDER,
      "/other": pageHtml({ ...WITH_TURBO, body: `<h1>Other</h1>${other}` }),
    },
  });
  await untilOpen(page);
  return {
    page,
    hub,
    add: (text) =>
      hub.publish(undefined, `<template data-fn-swap="append" data-fn-target="#list"><li>${text}</template>`),
    rows: () => expect.poll(() => page.locator("li").allTextContents()),
    async leave() {
      await page.click("a");
      await page.locator("h1").waitFor();
      if (!other) await expect.poll(() => hub.connections).toBe(0);
    },
  };
}

test.each([
  ["has the stream too", LIVE],
  ["has no stream", ""],
])("after Turbo's Back from a page that %s, each message is there once", async (_, other) => {
  const { page, hub, add, rows, leave } = await openWithTurbo(other);
  add("Before");
  await rows().toEqual(["Before"]);
  await leave();
  add("Away");
  hub.tick(1);
  if (other) await until(page, "ticks").toEqual([1]);
  await page.goBack();
  await rows().toEqual(["Before", "Away"]);
  add("After");
  await rows().toEqual(["Before", "Away", "After"]);
  expect(await page.evaluate("[ticks, events.includes('missed')]")).toEqual([other ? [1, 1] : [1], false]);
});

test("after Turbo's Back with no id to resume from, it emits missed", async () => {
  const { page, add, leave } = await openWithTurbo("");
  await leave();
  add("Away");
  await page.goBack();
  await until(page, "events").toEqual(["missed"]);
});

test("a response from the server ends the wait after a lost connection", async () => {
  const hub = new Hub();
  const { page, server } = await openPage({
    ...AUTO,
    body: `${LIVE.replace('"20"', '"600000"')}<a class="fn-ajaxLoader" href="/more" data-target="p">More</a><p></p>`,
    routes: { "/events": hub.route, "/recorder.js": RECORDER, "/more": "More" },
  });
  await untilOpen(page);
  hub.drop();
  await until(page, "states.at(-1)").toBe("retrying");
  await page.click("a");
  await untilOpen(page);
  expect(server.requests.at(-1).path).toBe("/events");
});
