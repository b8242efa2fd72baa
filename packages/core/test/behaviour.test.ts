import { attach, Behaviour, bus, define, detach, instance, start, stop } from "fnbus";
import { mount, record, settled } from "fnbus/testing";
import { describe, expect, test, vi } from "vitest";
import { defineReplaceable, definitions } from "../src/internal.js";
import { counterClass } from "./counter.js";
import { watchReports } from "./reports.js";

const takeReports = watchReports();

test("both spellings of the class bind, once, in the order of the classes", () => {
  const setups = record("after_setup");
  mount(
    `<p class="fn-ajaxLoader"></p><p class="fn-counter\nfn-ajax-loader fn-ajaxLoader"></p>
     <p class="my-fn-counter fn-counters fn-constructor fn-"></p>`,
    { ajaxLoader: counterClass(), counter: counterClass() },
  );
  expect(setups.events.map((event) => event.namespace)).toEqual(["ajaxLoader", "counter", "ajaxLoader"]);
});

test("parts are its own children, not a nested instance's or ignored ones", () => {
  const page = mount(
    `<div class="fn-tabList">
      <b id="a" data-tab-list-part="tab first"></b><b id="b" data-tablist-part="tab"></b><b data-tab-list-part="tabs"></b>
      <div id="c" class="fn-tab-list" data-tab-list-part="tab"><b id="d" data-tab-list-part="tab"></b></div>
      <div data-fn-ignore><b data-tab-list-part="tab"></b></div>
    </div>`,
    { tabList: counterClass() },
  );
  const [outer, inner] = page.all("tabList");
  expect(outer.parts("tab").map((part) => part.id)).toEqual(["a", "b", "c"]);
  expect(inner.parts("tab").map((part) => part.id)).toEqual(["d"]);
  expect([outer.part("first").id, outer.part("none")]).toEqual(["a", undefined]);
});

test("on delegates, takes other targets, is muted by disable, and is released at teardown", () => {
  const page = mount('<button><p class="fn-counter"><a><b></b></a><i></i></p></button>', { counter: counterClass() });
  const counter = page.get("counter");
  const log = [];
  counter.on("click", "a, button", function (_, matched) {
    log.push(this === counter && matched.localName);
  });
  counter.on(window, "ping pong", (event) => log.push(event.type));
  counter.listen("pong", () => log.push("bus"));
  const act = () => {
    for (const selector of ["b", "i"]) page.find(selector).click();
    for (const name of ["ping.a", "pong"]) bus.emit(name);
    return log.splice(0).join(" ");
  };

  expect(act()).toBe("a ping bus pong");
  counter.disable();
  expect([counter.isEnabled, act()]).toEqual([false, ""]);
  counter.enable();
  expect(act()).toBe("a ping bus pong");
  detach(counter.element, "counter");
  expect(act()).toBe("");
});

test("emit adds the name as namespace, and says whether it was cancelled", () => {
  const counter = mount('<p class="fn-counter"></p>', { counter: counterClass() }).get("counter");
  const heard = record();
  expect(counter.emit("full", 3)).toBe(true);
  const off = counter.on("full", (event) => event.preventDefault());
  expect(counter.emit("full")).toBe(false);
  off();
  expect(counter.emit("full")).toBe(true);
  expect(heard.events[0]).toMatchObject({ type: "full", namespace: "counter", detail: 3, target: counter.element });
});

describe("attach", () => {
  test("needs no class, and ends when the element leaves the page", async () => {
    const page = mount("<div><p></p></div>", { counter: counterClass() });
    const counter = attach(page.find("p"), "counter", { step: 2 });
    page.find("p").className = "other";
    await settled();
    expect(instance(page.find("p"), "counter")).toBe(counter);
    page.find("div").remove();
    await settled();
    expect(counter.signal.aborted).toBe(true);
  });

  test("works on an element that is not in the page yet", async () => {
    const page = mount("<p></p>", { counter: counterClass() });
    const element = document.createElement("b");
    const counter = attach(element, "counter");
    page.find("p").remove();
    await settled();
    page.root.append(element);
    await settled();
    expect(page.all("counter")).toEqual([counter]);
  });

  test("of a lazy behaviour binds when it has loaded, with the options", async () => {
    const page = mount("<p></p>", { counter: { load: async () => ({ Counter: counterClass() }) } });
    expect(attach(page.find("p"), "counter", { step: 4 })).toBeUndefined();
    await expect.poll(() => page.all("counter")[0]?.options.step).toBe(4);
  });

  test("of a lazy behaviour gives setup the options, though the class asks for it too", async () => {
    const steps = [];
    const Counter = counterClass();
    Counter.prototype.setup = function () {
      steps.push(this.options.step);
    };
    const page = mount('<p class="fn-counter"></p>', { counter: { load: async () => Counter } });
    attach(page.find("p"), "counter", { step: 4 });
    await expect.poll(() => steps).toEqual([4]);
  });

  test("of a lazy behaviour is dropped by stop", async () => {
    const page = mount("<p></p>", { counter: { load: async () => counterClass() } });
    attach(page.find("p"), "counter");
    stop();
    await definitions.get("counter").lazy.load(page.find("p"));
    expect(page.all("counter")).toEqual([]);
  });
});

test("listening on what is no event target, such as a jQuery object, is reported and stops no other", () => {
  class Mistaken extends Behaviour {
    setup() {
      this.on({ 0: document, length: 1 }, "click", () => {});
    }
  }
  const page = mount('<p class="fn-mistaken"></p><p class="fn-counter"></p>', {
    mistaken: Mistaken,
    counter: counterClass(),
  });
  expect(takeReports()).toEqual([expect.stringContaining('cannot listen for "click"')]);
  expect(page.all("counter")).toHaveLength(1);
});

test("stop tears everything down, and start binds anew", async () => {
  const page = mount('<p class="fn-counter" data-fn-on="click->emit:ping"></p><p class="fn-counter"></p><i></i>', {
    counter: counterClass(),
  });
  const counters = [
    ...page.all("counter"),
    attach(page.find("i"), "counter"),
    attach(document.createElement("b"), "counter"),
  ];
  detach(page.find("p + p"), "counter");
  const pings = record("ping");
  stop();
  page.find("p").click();
  page.root.insertAdjacentHTML("beforeend", '<p class="fn-counter"></p>');
  await settled();
  expect(counters.map((counter) => counter.signal.aborted)).toEqual([true, true, true, true]);
  expect([page.all("counter"), pings.names]).toEqual([[], []]);

  start();
  start();
  expect(page.all("counter")).toHaveLength(3);
});

test("a site's own behaviour has the name over the kit's, whichever comes first", () => {
  const [Kit, Own] = [counterClass(), counterClass()];
  Kit.prototype.teardown = vi.fn();
  const page = mount('<p class="fn-first fn-second"></p>', { first: Own });
  defineReplaceable("first", Kit);
  defineReplaceable("second", Kit);
  expect(page.get("second")).toBeInstanceOf(Kit);
  mount("", { second: Own });
  expect([page.get("first").constructor, page.get("second").constructor]).toEqual([Own, Own]);
  expect(Kit.prototype.teardown).toHaveBeenCalledTimes(1);
});

test("a wrong call throws an error that says what to do", () => {
  const Counter = counterClass();
  const element = mount('<p id="a"></p>', { counter: Counter }).find("p");
  expect(() => define("counter", Counter)).not.toThrow();
  expect(() => define("counter", counterClass())).toThrow("fnbus counter: that name is already defined");
  expect(() => define("a.b", Counter)).toThrow("cannot name a behaviour");
  expect(() => define("plain", class {})).toThrow("a class that extends Behaviour");
  expect(() => define("late", { load() {}, when: "soon" })).toThrow("present|visible|idle");
  expect(() => attach(element, "nope")).toThrow('fnbus nope on <p id="a">: it is not defined');
  expect(() => attach(null, "counter")).toThrow("attach needs an element, and got null");
  expect(() => start(element)).toThrow("start takes a shadow root");
  expect(() => new Behaviour()).toThrow("Use attach(element, name)");
});
