import { expect, test } from "vitest";
import { openPage } from "./open.js";

const COUNTER = `window.log = [];
  fnbus.define("counter", class extends fnbus.Behaviour {
    static defaults = { step: 1, label: "", tags: [], loud: false };
    count = 0;
    setup() {
      log.push("setup " + this.element.getAttribute("id"));
      this.on("click", "button.add", () => this.add());
      this.on("ping", (event) => log.push("behaviour " + event.detail));
    }
    teardown() { log.push("teardown " + this.element.getAttribute("id")); }
    optionChanged(key, value) { log.push(key + "=" + value); }
    add(by = this.options.step) { return (this.count += by); }
    reset() { this.count = 0; }
    fail() { throw new Error("no"); }
  });
  window.counter = (id) => fnbus.instance(document.getElementById(id), "counter");`;

const open = (body: string, options = {}) =>
  openPage({ body, script: COUNTER, scripts: ["/fnbus.core.global.js"], ...options });

test("binding follows the DOM", async () => {
  const { page } = await open(`<div id=a class=fn-counter></div><svg id=b class=fn-counter></svg>
    <form id=c class=fn-counter><input name=matches><input name=parentNode></form>
    <template><p id=d class=fn-counter></p></template><div data-fn-ignore><p id=never class=fn-counter></p></div>`);
  const after = (change: string) => page.evaluate(change).then(() => page.evaluate("log.splice(0)"));
  expect(await after("0")).toEqual(["setup a", "setup b", "setup c"]);
  expect(await after("void a.append(b, c)")).toEqual([]);
  expect(await after("void a.append(document.querySelector('template').content.cloneNode(true))")).toEqual(["setup d"]);
  expect(await after("void d.classList.remove('fn-counter')")).toEqual(["teardown d"]);
  expect(await after("b.dispatchEvent(new CustomEvent('remove.counter', { bubbles: true }))")).toEqual(["teardown b"]);
  expect(await after("void a.remove()")).toEqual(["teardown a", "teardown c"]);
  expect(
    await after(`(() => { const root = document.body.appendChild(document.createElement("div")).attachShadow({ mode: "open" });
      root.innerHTML = "<p id=e class=fn-counter></p>"; fnbus.start(root); fnbus.stop(); })()`),
  ).toEqual(["setup e", "teardown e"]);
});

test("options are read by type, follow their attributes, and are reported when unreadable", async () => {
  const { page } = await open(
    `<p id=a class=fn-counter data-counter="{step: 2, tags: ['x']}" data-label="007" data-loud data-counter-step="3"></p>`,
  );
  expect(await page.evaluate("counter('a').option()")).toEqual({ step: 3, label: "007", tags: ["x"], loud: true });
  await page.evaluate("delete a.dataset.counterStep");
  await page.evaluate("a.dataset.step = '5px'");
  expect(await page.evaluate("[counter('a').options.step, log.at(-1), errors.splice(0)]")).toEqual([
    2,
    "step=2",
    [expect.stringContaining('data-step="5px"')],
  ]);
});

test("hooks change, cancel and hold a call, and tell of its end", async () => {
  const { page } = await open("<p id=a class=fn-counter></p>");
  const outcome = await page.evaluate(async () => {
    const told = [];
    fnbus.bus.on("after_add error_fail", ({ detail }) => told.push(detail.error?.message ?? detail.result));
    const addWith = (listener) => {
      document.addEventListener("before_add.counter", listener, { once: true });
      return counter("a").add();
    };
    addWith((event) => event.detail.args.push(10));
    addWith((event) => event.preventDefault());
    await addWith((event) => event.waitUntil(Promise.resolve(false)));
    const held = addWith((event) => event.waitUntil(Promise.resolve()));
    told.push("held");
    await held;
    await Promise.try(() => counter("a").fail()).catch(() => told.push("thrown"));
    return told;
  });
  expect(outcome).toEqual([10, "held", 11, "no", "thrown"]);
});

test.each([undefined, "1.12", "3.7", "4"])(
  "an event reaches each kind of listener once (jQuery: %s)",
  async (jquery) => {
    // jQuery 1.12 breaks a strict policy by itself.
    const { page } = await open("<p id=a class=fn-counter></p>", { jquery, csp: jquery !== "1.12" });
    const heard = await page.evaluate(() => {
      fnbus.bus.on("ping.test", (event) => log.push(`bus ${event.detail}`));
      document.addEventListener("ping.test", (event) => log.push(`native ${event.detail}`));
      window.jQuery?.(document).on("ping.test", (event) => log.push(`jquery ${event.detail}`));
      const senders = [
        () => fnbus.bus.emit("ping.test", 7, { target: a }),
        () => a.dispatchEvent(new CustomEvent("ping.test", { detail: 7, bubbles: true })),
        ...(window.jQuery ? [() => jQuery(a).trigger("ping.test", [7])] : []),
      ];
      return senders.map((send) => {
        log.length = 0;
        send();
        return log.toSorted();
      });
    });
    const everyone = ["behaviour 7", "bus 7", ...(jquery ? ["jquery 7"] : []), "native 7"];
    expect(heard).toEqual(jquery ? [everyone, everyone, everyone] : [everyone, everyone]);
    if (!jquery) return;

    const bridged = await page.evaluate(() => {
      jQuery(a).counter("add", 2);
      jQuery(document).on("before_add", (event) => event.preventDefault());
      jQuery(a).counter("add", 2);
      const { count } = counter("a");
      jQuery(a).trigger("remove.counter");
      return [count, log.at(-1), Boolean(document.getElementById("a"))];
    });
    expect(bridged).toEqual([2, "teardown a", true]);
  },
);

test("wiring calls methods from real clicks and keys", async () => {
  const { page, until } = await open(`<div id=a class=fn-counter data-fn-on="wipe@document->counter.reset">
    <button class=add>Add</button><a id=once href="/away" data-fn-on="click->counter.add once prevent">Once</a>
    <input data-fn-on="keydown->counter.add key:Enter"></div><button id=wipe data-fn-on="click->emit:wipe">Wipe</button>`);
  await page.click(".add");
  await page.click("#once");
  await page.type("input", "ab");
  await page.keyboard.press("Enter");
  await until("counter('a').count").toBe(3);
  await page.click("#wipe");
  await until("counter('a').count").toBe(0);
});
