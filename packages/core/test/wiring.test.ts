import { Behaviour, bus, detach } from "fnbus";
import { mount, record, settled } from "fnbus/testing";
import { expect, test, vi } from "vitest";
import { parseWiring } from "../src/internal.js";
import { counterClass } from "./counter.js";
import { watchReports } from "./reports.js";

const takeReports = watchReports();

function wired(rules, Class = counterClass()) {
  const page = mount(`<div class="fn-counter"><button data-fn-on="${rules}"><b></b></button></div>`, {
    counter: Class,
  });
  return { page, counter: page.get("counter"), button: page.find("button") };
}

test("calls the nearest instance at or above, with no arguments", () => {
  const page = mount(
    `<div class="fn-counter"><p class="fn-counter" data-fn-on="ping->counter.add">
      <button data-fn-on="click->counter.add"></button></p></div>`,
    { counter: counterClass() },
  );
  const calls = record("before_add");
  page.find("button").click();
  bus.emit("ping.other", 5, { target: page.find("button") });
  expect(page.all("counter").map((counter) => counter.count)).toEqual([0, 2]);
  expect(calls.events.map((event) => event.detail.args)).toEqual([[], []]);
});

test("listens on the document and the window, and emits", () => {
  const { counter, button } = wired(`
    saved@document -> counter.add;
    resize@window->counter.reset; turbo:load@document->counter.add; click->emit:refresh.list;`);
  bus.emit("saved.ajaxLoader");
  document.dispatchEvent(new CustomEvent("turbo:load"));
  expect(counter.count).toBe(2);
  window.dispatchEvent(new Event("resize"));
  expect(counter.count).toBe(0);

  const refresh = record("refresh");
  button.click();
  expect(refresh.events).toMatchObject([{ namespace: "list", target: button }]);
});

test("once, prevent, self and key", () => {
  const { counter, button } = wired("keydown->counter.add once prevent self key:Enter");
  const press = (target, key, init) =>
    target.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true, cancelable: true, ...init }));
  const allowed = [
    press(button, "a"),
    press(button.firstChild, "Enter"),
    press(button, "Enter", { isComposing: true }),
    press(button, "Enter"),
    press(button, "Enter"),
  ];
  expect(allowed).toEqual([true, true, true, false, true]);
  expect(counter.count).toBe(1);
});

test.each([
  ["ctrl+k", "k", "ctrl", true],
  ["ctrl+k", "k", "", false],
  ["ctrl+k", "K", "ctrl shift", false],
  ["ctrl+k", "k", "ctrl alt", false],
  ["ctrl+k", "k", "meta", false],
  ["Shift+Ctrl+K", "K", "ctrl shift", true],
  ["mod+k", "k", "ctrl", true],
  ["mod+k", "k", "meta", true],
  ["mod+k", "k", "", false],
  ["mod+Enter", "Enter", "meta", true],
  ["shift+Space", " ", "shift", true],
  ["ctrl++", "+", "ctrl shift", true],
  ["ctrl+k", "л", "ctrl", true],
  ["alt+k", "˚", "alt", true],
  ["ctrl+k", "t", "ctrl", false],
  ["k", "л", "", false],
  ["k", "k", "ctrl", false],
  ["?", "?", "shift", true],
  ["@", "@", "ctrl alt", true],
  ["Enter", "Enter", "ctrl shift", true],
  ["F2", "F2", "", true],
])("key:%s, when the K key's place gives %j with [%s]: %s", (spec, key, held, fires) => {
  const { counter, button } = wired(`keydown->counter.add key:${spec}`);
  const flags = Object.fromEntries(held.split(" ").map((name) => [`${name}Key`, true]));
  button.dispatchEvent(new KeyboardEvent("keydown", { key, code: "KeyK", ...flags }));
  expect(counter.count).toBe(fires ? 1 : 0);
});

test("debounce waits for a pause, and is dropped with its element", async () => {
  vi.useFakeTimers();
  const { counter, button } = wired("click->counter.add debounce:300");
  for (const wait of [200, 200, 299]) {
    button.click();
    vi.advanceTimersByTime(wait);
  }
  expect(counter.count).toBe(0);
  vi.advanceTimersByTime(1);
  expect(counter.count).toBe(1);

  button.click();
  button.remove();
  await settled();
  expect(vi.getTimerCount()).toBe(0);
});

test("throttle acts at once, and then not for a while", () => {
  vi.useFakeTimers();
  const { counter, button } = wired("click->counter.add throttle:300");
  const counts = [200, 100, 0].map((wait) => {
    button.click();
    vi.advanceTimersByTime(wait);
    return counter.count;
  });
  expect(counts).toEqual([1, 1, 2]);
});

test("follows its attribute, and skips a disabled or removed behaviour", async () => {
  const { counter, button } = wired("click->counter.reset");
  button.setAttribute("data-fn-on", "click->counter.add");
  await settled();
  button.click();
  counter.disable();
  button.click();
  counter.enable();
  button.click();
  expect(counter.count).toBe(2);

  button.removeAttribute("data-fn-on");
  await settled();
  button.click();
  button.setAttribute("data-fn-on", "click->counter.add");
  detach(counter.element, "counter");
  await settled();
  button.click();
  expect(counter.count).toBe(2);
});

test.each(["_secret", "setup", "teardown", "disable", "emit", "constructor", "toString", "__proto__", "count", "ad"])(
  "%s cannot be called",
  (method) => {
    const Counter = counterClass();
    Counter.prototype._secret = vi.fn();
    const { button } = wired(`click->counter.${method}`, Counter);
    button.click();
    expect(takeReports()).toEqual([expect.stringContaining(`no public method "${method}". Its methods: add, reset.`)]);
    expect(Counter.prototype._secret).not.toHaveBeenCalled();
  },
);

test("an unknown method goes to methodMissing", () => {
  const methodMissing = vi.fn();
  class Open extends Behaviour {}
  Open.prototype.methodMissing = methodMissing;
  wired("click->counter.anything", Open).button.click();
  expect(methodMissing.mock.calls).toEqual([["anything", []]]);
});

test.each([
  ["click counter.add", "write event"],
  ["click@body->counter.add", "write event"],
  ["click->counter.add(1)", "write event"],
  ["click->counter.add debounce:soon", '"debounce:soon" is none of'],
  ["keydown->counter.add key:cmd+k", '"cmd+k" is no key'],
  ["keydown->counter.add key:ctrl+", '"ctrl+" is no key'],
  ["keydown->counter.add key:ctrl-k", '"ctrl-k" is no key'],
  ["click->counter.add self outside", "no event is both"],
])("the malformed rule %s is reported, and the others work", (rule, problem) => {
  const { counter, button } = wired(`${rule}; click->counter.add`);
  expect(takeReports()).toEqual([expect.stringContaining(`<button>: cannot read data-fn-on="${rule}": ${problem}`)]);
  button.click();
  expect(counter.count).toBe(1);
});

test("a missing or unknown behaviour is reported with the fix", () => {
  const page = mount('<p data-fn-on="click->counter.add; click->conter.add"></p>', { counter: counterClass() });
  page.find("p").click();
  expect(takeReports()).toEqual([
    expect.stringContaining("add the class fn-counter"),
    expect.stringContaining('"conter" is not defined'),
  ]);
});

test("a click that comes before a lazy class is not lost", async () => {
  const page = mount('<p class="fn-counter" data-fn-on="click->counter.add"></p>', {
    counter: { load: async () => counterClass(), when: "idle" },
  });
  page.find("p").click();
  await expect.poll(() => page.all("counter")[0]?.count).toBe(1);
});

test("any named key can be wired, and only the tools take a rare one for a mistake", () => {
  const { counter, button } = wired("keydown->counter.add key:KanaMode");
  button.dispatchEvent(new KeyboardEvent("keydown", { key: "KanaMode" }));
  expect(counter.count).toBe(1);
  expect(parseWiring("keydown->a.b key:Space; keydown->a.b key:ctrl+Esc once")).toMatchObject([
    { key: { key: " " } },
    { text: "keydown->a.b key:ctrl+Esc once", problem: expect.stringContaining('"ctrl+Esc" is no key') },
  ]);
});
