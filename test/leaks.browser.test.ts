import { expect, test } from "vitest";
import { Hub } from "../packages/behaviours/live/test/hub.js";
import { behaviourFolders } from "../scripts/bundles.mjs";
import { openPage } from "./support/browser.js";
import { exampleIn } from "./support/docs.js";

const MARKUP = behaviourFolders()
  .map((folder) => `<section>${exampleIn(`docs/behaviours/${folder}.md`, "html")}</section>`)
  .join("")
  // innerHTML would drop that tag, with its behaviour.
  .replace(/(?<=<\/?)body\b/g, "div");

// Runs before fnbus. It keeps what is pending strongly, so a timer or an observer that is left also pins its element.
function countTimersAndObservers() {
  window.pending = new Set();
  window.pause = (
    (wait) => () =>
      new Promise((resolve) => wait(resolve))
  )(setTimeout);
  for (const [start, cancel] of [
    ["setTimeout", "clearTimeout"],
    ["setInterval", "clearInterval"],
    ["requestAnimationFrame", "cancelAnimationFrame"],
  ]) {
    const [realStart, realCancel] = [window[start], window[cancel]];
    const keyOf = (id) => `${start.includes("Frame") ? "frame" : "timer"} ${id}`;
    window[start] = (callback, ...rest) => {
      const run = (...args) => {
        if (start !== "setInterval") pending.delete(keyOf(id));
        callback(...args);
      };
      const id = realStart(run, ...rest);
      pending.add(keyOf(id));
      return id;
    };
    window[cancel] = (id) => {
      pending.delete(keyOf(id));
      realCancel(id);
    };
  }
  for (const { prototype } of [MutationObserver, IntersectionObserver, ResizeObserver]) {
    const { observe, disconnect } = prototype;
    prototype.observe = function (...args) {
      pending.add(this);
      observe.apply(this, args);
    };
    prototype.disconnect = function () {
      pending.delete(this);
      disconnect.call(this);
    };
  }
}

// Each round uses the behaviours too, and every other one leaves with a dialog, a tip or a request under way.
async function insertAndRemove({ markup, rounds }) {
  window.references ??= [];
  const names = new Set();
  const stop = fnbus.bus.on("after_setup", ({ detail: { instance } }) => {
    names.add(instance.name);
    references.push(new WeakRef(instance), new WeakRef(instance.element));
  });
  for (let round = 0; round < rounds; round++) {
    const area = document.body.appendChild(document.createElement("div"));
    area.innerHTML = markup;
    await pause();
    for (const field of area.querySelectorAll(".fn-filter, .fn-autosave input")) {
      field.value = `s${round}`;
      field.dispatchEvent(new Event("input", { bubbles: true }));
    }
    for (const control of area.querySelectorAll(".fn-toggle, .fn-sorter th button, .fn-tabs a")) control.click();
    fnbus.instance(area.querySelector(".fn-tooltip"), "tooltip").show();
    const toast = fnbus.instance(area.querySelector(".fn-toast"), "toast");
    toast.show("Hello");
    toast.clear();
    if (round % 2) area.querySelector(round % 4 === 1 ? ".fn-overlay" : ".fn-confirm").click();
    await pause();
    if (window.jQuery && round % 3) jQuery(area).remove();
    else area.remove();
    await pause();
  }
  stop();
  return names.size;
}

test.each([undefined, "1.12", "3.7"])(
  "200 rounds of every behaviour leave nothing behind (jQuery: %s)",
  { timeout: 240_000 },
  async (jquery) => {
    const { page, context } = await openPage({
      jquery,
      csp: false,
      context: { fresh: true },
      head: `<script>(${countTimersAndObservers})()</script>`,
      routes: { "/account/history": "<p>History</p>", "/events": new Hub().route },
    });
    const session = await context.newCDPSession(page);
    const census = async () => {
      // The browser itself holds on to the last nodes that it painted and focused, until the next frames.
      await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
      await page.requestGC();
      const { jsEventListeners: listeners } = await session.send("Memory.getDOMCounters");
      const inPage = await page.evaluate(() => ({
        alive: (window.references ?? []).map((reference) => reference.deref()?.constructor.name).filter(Boolean),
        timersAndObservers: pending.size,
        busTypes: [...fnbus[Symbol.for("fnbus.internal")].emitter.all.keys()],
        html: document.documentElement.outerHTML,
      }));
      return { listeners, ...inPage };
    };

    const before = await census();
    expect(await page.evaluate(insertAndRemove, { markup: MARKUP, rounds: 200 })).toBe(behaviourFolders().length);
    await expect.poll(census).toEqual(before);
  },
);
