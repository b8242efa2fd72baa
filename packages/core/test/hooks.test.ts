import { attach, Behaviour, detach } from "fnbus";
import { listen, mount, record, settled } from "fnbus/testing";
import { describe, expect, test, vi } from "vitest";
import { counterClass } from "./counter.js";
import { watchReports } from "./reports.js";

const takeReports = watchReports();
const bound = (Class = counterClass()) => mount('<p class="fn-counter"></p>', { counter: Class }).get("counter");

describe("method hooks", () => {
  test("fire around a public method, with its arguments and result", () => {
    const counter = bound();
    const heard = record();
    expect(counter.add(2)).toBe(2);
    expect(heard.names).toEqual(["before_add.counter", "after_add.counter"]);
    expect(heard.events.map((event) => event.detail)).toEqual([
      { instance: counter, args: [2] },
      { instance: counter, args: [2], result: 2 },
    ]);
    expect(heard.events[0]).toMatchObject({ type: "before_add", namespace: "counter", target: counter.element });
  });

  test("fire for this.add(), once for super.add(), and not for what is private or the base's own", () => {
    class Double extends counterClass() {
      add(by) {
        return super.add(this._twice(this.#same(by)));
      }
      bump() {
        this.enable();
        this.option("step");
        return this.add(this.one);
      }
      get one() {
        return 1;
      }
      _twice(by) {
        return by * 2;
      }
      #same(by) {
        return by;
      }
    }
    const counter = bound(Double);
    const heard = record();
    expect(counter.bump()).toBe(2);
    expect(heard.events.map((event) => event.type)).toEqual(["before_bump", "before_add", "after_add", "after_bump"]);
    expect(counter.constructor).toBe(Double);
  });

  test("a method replaced on the prototype after binding is used, with one pair", () => {
    const Counter = counterClass();
    const counter = bound(Counter);
    const { add } = Counter.prototype;
    Counter.prototype.add = function (by) {
      return add.call(this, by * 10);
    };
    const heard = record();
    expect(counter.add(1)).toBe(10);
    expect(heard.names).toHaveLength(2);
  });

  test("one class under two names fires under each", () => {
    const Counter = counterClass();
    const page = mount('<p class="fn-left fn-right"></p>', { left: Counter, right: Counter });
    const heard = record("after_add");
    page.get("left").add();
    page.get("right").add();
    expect(heard.names).toEqual(["after_add.left", "after_add.right"]);
  });

  test("preventDefault skips the method and its after_ event", () => {
    const counter = bound();
    const heard = record();
    listen("before_add", (event) => event.preventDefault());
    expect(counter.add()).toBeUndefined();
    expect(counter.count).toBe(0);
    expect(heard.names).toEqual(["before_add.counter"]);
  });

  test("changed and replaced args are used", () => {
    const counter = bound();
    const stop = listen("before_add", ({ detail }) => (detail.args[0] = 5));
    expect(counter.add(1)).toBe(5);
    stop();
    listen("before_add", ({ detail }) => (detail.args = [10]));
    expect(counter.add(1)).toBe(15);
  });

  test("a promise is waited for; a throw or a rejection fires error_ and reaches the caller", async () => {
    const boom = new Error("boom");
    const counter = bound(
      class extends Behaviour {
        run(action) {
          return action();
        }
      },
    );
    const heard = record("after_run error_run");
    const pending = counter.run(async () => 1);
    expect(heard.names).toEqual([]);
    expect(await pending).toBe(1);
    await expect(counter.run(() => Promise.reject(boom))).rejects.toBe(boom);
    expect(() =>
      counter.run(() => {
        throw boom;
      }),
    ).toThrow(boom);
    expect(heard.events.map(({ type, detail }) => [type, detail.result ?? detail.error])).toEqual([
      ["after_run", 1],
      ["error_run", boom],
      ["error_run", boom],
    ]);
  });
});

describe("waitUntil", () => {
  function held(count = 1) {
    const counter = bound();
    const holds = Array.from({ length: count }, () => {
      const hold = {};
      const promise = new Promise((resolve, reject) => Object.assign(hold, { resolve, reject }));
      listen("before_add", (event) => event.waitUntil(promise));
      return hold;
    });
    return { counter, holds, call: counter.add(3) };
  }

  test("the method runs when all holds have resolved", async () => {
    const { counter, holds, call } = held(2);
    holds[0].resolve(true);
    await new Promise((resolve) => setTimeout(resolve));
    expect(counter.count).toBe(0);
    holds[1].resolve();
    expect(await call).toBe(3);
  });

  test.each([
    ["one resolves to false", ({ holds }) => holds[0].resolve(false)],
    ["one rejects", ({ holds }) => holds[1].reject(new Error("no"))],
    [
      "the behaviour is gone",
      ({ counter, holds }) => {
        detach(counter.element, "counter");
        for (const hold of holds) hold.resolve();
      },
    ],
  ])("it is skipped if %s", async (_, end) => {
    const situation = held(2);
    const heard = record("after_add error_add");
    end(situation);
    expect(await situation.call).toBeUndefined();
    expect(situation.counter.count).toBe(0);
    expect(heard.names).toEqual([]);
  });

  test("a native listener can hold too", async () => {
    const counter = bound();
    counter.element.addEventListener("before_add.counter", (event) => event.waitUntil(Promise.resolve()));
    const call = counter.add();
    expect(counter.count).toBe(0);
    expect(await call).toBe(1);
  });

  test("holding an event that cannot wait is reported", () => {
    const counter = bound();
    listen("after_add", (event) => event.waitUntil(Promise.resolve()));
    expect(counter.add()).toBe(1);
    expect(takeReports()).toEqual([expect.stringContaining('"after_add.counter" cannot be held')]);
  });
});

describe("setup and teardown", () => {
  function lifeClass(log, setup = () => {}) {
    return class extends Behaviour {
      setup() {
        log.push("setup");
        return setup.call(this);
      }
      teardown() {
        log.push("teardown");
      }
    };
  }

  test("their hooks reach the bus and behaviours, but not native listeners", () => {
    const log = [];
    const native = vi.fn();
    class Parent extends Behaviour {
      setup() {
        this.on("after_setup.life", () => log.push("parent"));
      }
    }
    const page = mount('<div class="fn-parent"><p></p></div>', { parent: Parent, life: lifeClass(log) });
    const hooks = ["before_setup", "after_setup", "before_teardown", "after_teardown"];
    for (const type of hooks) page.root.addEventListener(`${type}.life`, native);
    const stop = listen(hooks.join(" "), (event) => log.push(event.type));
    attach(page.find("p"), "life");
    detach(page.find("p"), "life");
    stop();
    expect(log.join(" ")).toBe("before_setup setup after_setup parent before_teardown teardown after_teardown");
    expect(native).not.toHaveBeenCalled();
  });

  test("a cancelled setup leaves no instance; a teardown cannot be cancelled", () => {
    const log = [];
    listen("before_setup", (event) => event.target.id === "no" && event.preventDefault());
    listen("before_teardown", (event) => event.preventDefault());
    const page = mount('<p id="no" class="fn-life"></p><p class="fn-life"></p>', { life: lifeClass(log) });
    expect(page.all("life")).toHaveLength(1);
    page.unmount();
    expect(log).toEqual(["setup", "teardown"]);
  });

  test("a held setup runs later, and not at all if its element left", async () => {
    const log = [];
    listen("before_setup", (event) => event.waitUntil(new Promise((resolve) => setTimeout(resolve))));
    const page = mount('<p class="fn-life"></p><p class="fn-life"></p>', { life: lifeClass(log) });
    page.find("p").remove();
    await settled();
    expect(log).toEqual([]);
    await new Promise((resolve) => setTimeout(resolve, 5));
    expect(log).toEqual(["setup"]);
  });

  test.each([
    [
      "throws",
      () => {
        throw new Error("boom");
      },
    ],
    ["rejects", () => Promise.reject(new Error("boom"))],
  ])("a setup that %s is reported, leaves nothing half bound, and stops no other", async (_, fail) => {
    const failed = record("failed");
    const onClick = vi.fn();
    let signal: AbortSignal;
    const Broken = lifeClass([], function () {
      ({ signal } = this);
      this.on(document, "click", onClick);
      return fail();
    });
    const page = mount('<p id="a" class="fn-broken fn-counter"></p>', { broken: Broken, counter: counterClass() });
    await expect.poll(() => failed.names).toEqual(["failed.broken"]);
    page.find("p").click();
    page.find("p").classList.add("other");
    await settled();

    expect(takeReports()).toEqual(['fnbus broken on <p id="a" class="fn-broken fn-counter">: setup failed: boom']);
    expect(failed.events[0].detail).toMatchObject({ name: "broken", error: { cause: { message: "boom" } } });
    expect(failed.events[0].target).toBe(page.find("p"));
    expect([page.all("broken").length, page.all("counter").length, signal.aborted]).toEqual([0, 1, true]);
    expect(onClick).not.toHaveBeenCalled();
  });

  test("a teardown that throws still releases everything", () => {
    const onPing = vi.fn();
    const counter = bound(
      class extends Behaviour {
        setup() {
          this.on("click", onPing);
        }
        teardown() {
          throw new Error("boom");
        }
      },
    );
    detach(counter.element, "counter");
    counter.on("click", onPing);
    counter.element.click();
    expect(takeReports()).toEqual([expect.stringContaining("teardown failed: boom")]);
    expect(counter.signal.aborted).toBe(true);
    expect(onPing).not.toHaveBeenCalled();
  });
});
