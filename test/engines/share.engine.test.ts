import { test } from "vitest";
import { openPage } from "./open.js";

test("share: an event reaches another window once, and does not come back", async () => {
  const { page, until } = await openPage({
    body: `<p id="p" class="fn-share" data-events="saved ping"></p>`,
    script: `window.heard = [];
      fnbus.bus.on("saved ping", ({ type, detail }) => detail?.remote && heard.push([type, detail]));
      // A frame is a window of its own, as a tab is.
      if (top === window) addEventListener("load", () => document.body.append(Object.assign(document.createElement("iframe"), { src: "/?frame" })));`,
  });
  await until("frames[0]?.p && !!frames[0].fnbus.instance(frames[0].p, 'share')").toBe(true);
  await page.evaluate("fnbus.bus.emit('saved', { id: 7, elements: [p] })");
  await until("frames[0].heard").toEqual([["saved", { id: 7, elements: [], remote: true }]]);
  await page.evaluate("frames[0].fnbus.bus.emit('ping')");
  await until("heard").toEqual([["ping", { remote: true }]]);
});
