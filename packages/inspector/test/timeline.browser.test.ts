import { expect, test } from "vitest";
import { bundle } from "../../../test/support/assets.js";
import { openInspected } from "./open.js";

const BUTTON = '<button id="b" class="fn-counter" data-fn-on="click->counter.add">Add</button>';

test("nests events by cause, and filters them", async () => {
  const { page, panel, timeline, heardBy, press } = await openInspected({
    body: `${BUTTON}<p id="other" data-fn-on="click->emit:poked">Other</p>`,
    script: `fnbus.bus.on("after_add", function track() { fnbus.bus.emit("tracked", { n: 1, tag: "<b>" }); other.click(); });`,
  });
  await page.click("#b");
  const all = ["click", "  before_add.counter", "  after_add.counter", "    tracked", "    click", "      poked"];
  await expect.poll(timeline).toEqual(all);
  expect(await heardBy("after_add.counter")).toEqual(['bus track for "after_add"']);
  expect(await heardBy("click")).toEqual(["wiring data-fn-on of p#other"]);
  await panel.getByText("tracked").click();
  expect(await panel.getByText('{n: 1, tag: "<b>"}').isVisible()).toBe(true);

  await panel.getByRole("searchbox").fill("TRACKED");
  expect(await timeline()).toEqual(["click", "  after_add.counter", "    tracked"]);
  await panel.getByRole("searchbox").fill("add -after");
  expect(await timeline()).toEqual(["click", "  before_add.counter"]);
  await panel.getByRole("searchbox").fill("");

  await press("Clear");
  await press("Pause");
  await page.click("#b");
  await press("Pause");
  await page.evaluate(() => fnbus.bus.emit("resumed"));
  await expect.poll(timeline).toEqual(["resumed"]);
});

test.each(["1.12", "3.7", "4"])("names who listened, cancelled and holds, with jQuery %s", async (jquery) => {
  const { page, heardBy, timeline, press } = await openInspected({
    jquery,
    body: BUTTON,
    script: `
      const act = (who, event) => {
        if (window.cancels === who) event.preventDefault();
        if (window.holds === who) event.waitUntil(new Promise((resolve) => (window.release = resolve)));
      };
      fnbus.bus.on("before_add.counter", function guard(event) { act("bus", event); });
      $(document).on("before_add", "button", function legacy(event) { act("jQuery", event); });
      $(document).on("before_add.other", function deaf() {});
      document.addEventListener("before_add.counter", function plain(event) { act("native", event); });
      $(document).on("saved", function refresh() { fnbus.bus.emit("refreshed"); return false; });`,
  });
  const listeners = {
    bus: 'bus guard for "before_add.counter"',
    jQuery: 'jQuery legacy on document for "button"',
    native: "native plain on document",
  };
  const marking = (who, mark) =>
    Object.entries(listeners).map(([kind, text]) => (kind === who ? `${text} ${mark}` : text));
  const heard = () => expect.poll(() => heardBy("before_add.counter"));

  for (const who of Object.keys(listeners)) {
    await page.evaluate((who) => Object.assign(window, { cancels: who, holds: "" }) && b.click(), who);
    await heard().toEqual(marking(who, "cancelled"));
    await page.evaluate((who) => Object.assign(window, { cancels: "", holds: who }) && b.click(), who);
    await heard().toEqual(marking(who, "holds"));
    await page.evaluate((who) => release(who !== "jQuery"), who);
    await heard().toEqual(marking(who, who === "jQuery" ? "refused" : "released"));
  }
  expect(await page.evaluate(() => added)).toBe(2);

  await press("Clear");
  await page.evaluate(() => void $("#b").trigger("saved"));
  await expect.poll(timeline).toEqual(["saved", "  refreshed"]);
  expect(await heardBy("saved")).toEqual(["jQuery refresh on document cancelled"]);
});

test("follows native listeners as they come and go, and places one that was there before it", async () => {
  const { page, heardBy } = await openInspected({ body: BUTTON, script: "fnbus.closeInspector()" });
  await page.evaluate(() => {
    b.addEventListener("ping", (event) => event.preventDefault());
    fnbus.openInspector();
    const controller = new AbortController();
    function removed() {}
    function kept() {}
    document.addEventListener("ping", function single() {}, { once: true });
    document.addEventListener("ping", function aborted() {}, { signal: controller.signal });
    document.addEventListener("ping", removed, true);
    addEventListener("ping", kept);
    addEventListener("ping", kept);
    fnbus.bus.on("ping", function onBus() {});
    fnbus.bus.emit("ping", 1, { target: b });
    controller.abort();
    document.removeEventListener("ping", removed, { capture: true });
    fnbus.bus.emit("ping", 2, { target: b });
  });
  await expect
    .poll(() => heardBy("ping"))
    .toEqual(['bus onBus for "ping"', "native a listener on button#b.fn-counter cancelled", "native kept on window"]);
});

test("is bounded, and keeps no removed element alive", async () => {
  const { page, panel, timeline, showTab } = await openInspected({
    jquery: "3.7",
    script: "fnbus.closeInspector(); fnbus.openInspector({ limit: 5 });",
  });
  await page.evaluate(() => {
    const element = Object.assign(document.createElement("p"), { className: "fn-counter fn-oops", id: "doomed" });
    document.body.append(element);
    window.reference = new WeakRef(element);
    element.addEventListener("before_add.counter", (event) => event.waitUntil(new Promise(() => {})));
    for (let index = 0; index < 20; index++) fnbus.bus.emit(`e${index}`, { element }, { target: element });
    fnbus.attach(element, "counter").add();
  });
  await expect.poll(timeline).toEqual(["e16", "e17", "e18", "e19", "before_add.counter"]);
  expect(await panel.locator(".footer").textContent()).toBe("Events: 5. The latest 5 are kept; 16 dropped.");
  await showTab("Findings");
  await panel.getByRole("button", { name: "p#doomed" }).click();
  await panel.getByRole("table").waitFor();

  await page.evaluate(() => reference.deref().remove());
  await expect.poll(() => page.requestGC().then(() => page.evaluate(() => !reference.deref()))).toBe(true);
});

test("closing undoes all that it did to the page", async () => {
  const { page, press } = await openInspected({ jquery: "3.7", body: BUTTON, script: "fnbus.closeInspector()" });
  const changed = () => page.evaluate(() => members().filter((member, index) => member !== before[index]).length);
  await page.evaluate(() => {
    const { emitter, Listener, BusEvent } = fnbus[Symbol.for("fnbus.internal")];
    const owners = [
      emitter,
      $.event,
      ...[Listener, BusEvent, EventTarget, Event, $.Event].map((Class) => Class.prototype),
    ];
    window.members = () =>
      owners.flatMap((owner) => Object.values(Object.getOwnPropertyDescriptors(owner)).map(({ value }) => value));
    window.before = members();
    fnbus.openInspector();
    fnbus.openInspector();
    b.addEventListener("after_add.counter", () => {});
    b.click();
  });
  expect(await changed()).toBeGreaterThan(0);
  await press("Close the inspector");
  expect(await changed()).toBe(0);
  expect(await page.locator("fnbus-inspector").count()).toBe(0);

  const devtools = await page.context().newCDPSession(page);
  const { result } = await devtools.send("Runtime.evaluate", { expression: "b" });
  const { listeners } = await devtools.send("DOMDebugger.getEventListeners", { objectId: result.objectId });
  expect(listeners.map(({ type }) => type).sort()).toEqual(["after_add.counter", "click"]);
});

test("works as a module, with a jQuery that is no global", async () => {
  const app = await bundle(`
    import { bus, start } from "fnbus";
    import { useJQuery } from "fnbus/jquery";
    import { openInspector } from "fnbus/inspector";
    const $ = window.jQuery.noConflict(true);
    useJQuery($);
    start();
    openInspector();
    $(document).on("ping", function pong() {});
    bus.emit("ping");`);
  const { heardBy } = await openInspected({
    jquery: "3.7",
    scripts: ["/app.js"],
    routes: { "/app.js": app, "/test-script.js": "" },
  });
  await expect.poll(() => heardBy("ping")).toEqual(["jQuery pong on document"]);
});

test("the script tag takes options, may come first, and brings no second core", async () => {
  const { page, panel, server, press, showTab, findings } = await openInspected({
    head: '<script src="/fnbus.inspector.global.js" data-open="false" data-minimised data-foreign-classes="fn-a, fn-b"></script>',
    scripts: ["/fnbus.core.global.js"],
    body: '<p class="fn-a fn-b fn-c">',
  });
  expect(await panel.count()).toBe(0);
  await expect(page.evaluate(() => fnbus.openInspector({ limit: 0 }))).rejects.toThrow("a whole number above 0");
  await page.evaluate(() => fnbus.openInspector());
  await press("Inspector 1");
  await showTab("Findings");
  expect(await findings()).toEqual([expect.stringContaining('"fn-c"')]);
  const source = await (await fetch(`${server.origin}/fnbus.inspector.global.js`)).text();
  expect(source).not.toMatch(/a loop of events|is not made with new/);
});

test("folds away unheard setup and teardown hooks, and drops those first", async () => {
  const { page, panel, timeline } = await openInspected({
    script: `fnbus.closeInspector(); fnbus.openInspector({ limit: 6 });
      fnbus.define("other", class extends fnbus.Behaviour {});
      fnbus.bus.on("after_setup.other", function noticed() {});`,
  });
  await page.evaluate(() => {
    const add = (name) => fnbus.attach(document.body.appendChild(document.createElement("p")), name);
    fnbus.bus.emit("first");
    add("other");
    for (let index = 0; index < 20; index++) add("counter");
    fnbus.detach(add("counter").element, "counter");
  });
  await expect.poll(timeline).toEqual(["first", "after_setup.other"]);

  const toggle = panel.getByRole("button", { name: "Unheard setup and teardown hooks: 4" });
  await toggle.click();
  const hooks = ["before_setup", "after_setup", "before_teardown", "after_teardown"].map((type) => `${type}.counter`);
  expect(await timeline()).toEqual(["first", "after_setup.other", ...hooks]);
  expect(await toggle.getAttribute("aria-expanded")).toBe("true");
  await toggle.click();
  expect(await timeline()).toEqual(["first", "after_setup.other"]);
});
