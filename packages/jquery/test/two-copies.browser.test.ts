import { expect, test } from "vitest";
import { JQUERY_BUILDS } from "../../../test/support/assets.js";
import { openPage } from "../../../test/support/browser.js";

const CORE = "/fnbus.core.global.js";

async function open(first, second, script = "") {
  const { page } = await openPage({
    csp: false,
    scripts: [JQUERY_BUILDS[first], "/hide.js", JQUERY_BUILDS[second], CORE],
    script,
    body: `<p id="p"></p>`,
    routes: {
      "/hide.js": "window.other = jQuery.noConflict(true)",
      "/good": "ok",
      "/bad": { status: 500, body: "no" },
    },
  });
  return page;
}

test.each([
  ["1.12", "4", "joined", "fnbus.useJQuery(other)"],
  ["3.7", "3.7", "joined", "fnbus.useJQuery(other)"],
  ["3.7", "4", "joined with no events", 'fnbus.useJQuery(other, { skipEvents: ["*"] })'],
  ["1.12", "3.7", "not joined", ""],
  ["2.2", "4", "not joined", ""],
  ["4", "1.12", "not joined", ""],
])("ajax events stay with their copy: %s beside %s, %s", async (first, second, _, script) => {
  const page = await open(first, second, script);
  const seen = await page.evaluate(async () => {
    const heard = [];
    const copies = { other, main: jQuery };
    for (const [label, $] of Object.entries(copies)) {
      $(document).on("ajaxStart ajaxStop", ({ type }) => void heard.push(`${label} ${type}`));
      $(document).on("ajaxSend ajaxSuccess ajaxError ajaxComplete", ({ type }, _request, { url }) => {
        heard.push(`${label} ${type} ${url}`);
      });
    }
    let onBus = 0;
    fnbus.bus.on("ajaxError", ({ detail }) => detail[1].url === "/bad" && onBus++);
    const send = ($, settings) => new Promise((done) => $.ajax({ ...settings, complete: () => done() }));
    await send(jQuery, { url: "/bad" });
    await send(jQuery, { url: "/good", context: p });
    await send(other, { url: "/good" });
    return { heard, onBus };
  });
  const request = (label, outcome, url) =>
    ["Start", `Send ${url}`, `${outcome} ${url}`, `Complete ${url}`, "Stop"].map((step) => `${label} ajax${step}`);
  expect(seen).toEqual({
    heard: [
      ...request("main", "Error", "/bad"),
      ...request("main", "Success", "/good"),
      ...request("other", "Success", "/good"),
    ],
    onBus: 1,
  });
});

test("a joined copy hears a trigger as the sender's listeners do, and native listeners hear ajax events", async () => {
  const page = await open("1.12", "4", "fnbus.useJQuery(other)");
  const seen = await page.evaluate(async () => {
    const heard = [other, jQuery].map(($) => {
      const calls = [];
      $(p).on("ajax:success change saved", ({ type }, ...args) => void calls.push([type, ...args]));
      $(p).on("saved.editor", (_, ...args) => void calls.push(["saved.editor", ...args]));
      $(document).on("ajaxSend", $.noop);
      return calls;
    });
    $(p)
      .trigger("ajax:success", ["data", 200])
      .trigger("change.select2")
      .trigger("saved.editor", [[1, 2]]);
    let native = 0;
    document.addEventListener("ajaxSend", () => native++);
    await $.get("/good");
    return { heard, native };
  });
  const calls = [
    ["ajax:success", "data", 200],
    ["saved.editor", [1, 2]],
  ];
  expect(seen).toEqual({ heard: [calls, calls], native: 1 });
});
