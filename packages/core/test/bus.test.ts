import { Behaviour, bus } from "fnbus";
import { listen, mount, record } from "fnbus/testing";
import mitt from "mitt";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { watchReports } from "./reports.js";

const takeReports = watchReports();

describe("namespaces", () => {
  test.each([
    ["ping", "ping", true],
    ["ping", "ping.a", true],
    ["ping.a", "ping.a", true],
    ["ping.a.mine", "ping.a", true],
    ["ping.b.a", "ping.a.b", true],
    ["ping.mine", "ping", true],
    ["*", "ping.a", true],
    ["ping.b", "ping.a", false],
    ["ping.a", "ping.a.b", false],
    ["pong", "ping", false],
  ])("a listener for %s hears %s: %s", (listener, event, hears) => {
    const heard = record(listener);
    bus.emit(event);
    expect(heard.names).toEqual(hears ? [event] : []);
  });

  test("off removes by type, by namespace and by handler, but not a behaviour's listeners", () => {
    const log = [];
    const handler = () => log.push("handler");
    class Subscriber extends Behaviour {
      setup() {
        this.listen("ping", () => log.push("behaviour"));
      }
    }
    mount('<p class="fn-subscriber"></p>', { subscriber: Subscriber });
    listen("ping.a.mine", () => log.push("mine"));
    listen("ping", handler);
    listen("ping", () => log.push("plain"));

    const heardAfter = (...off) => {
      bus.off(...off);
      bus.emit("ping.a");
      return log.splice(0).join(" ");
    };
    expect(heardAfter(".mine")).toBe("behaviour handler plain");
    expect(heardAfter("ping", handler)).toBe("behaviour plain");
    expect(heardAfter("ping")).toBe("behaviour");
  });
});

describe("listeners", () => {
  test("higher priority runs first, and ties in order of arrival", () => {
    const log = [];
    for (const [label, priority] of [["a"], ["b", -1], ["c", 5], ["d", 0], ["e", 5]]) {
      listen(label === "c" ? "ping.x" : "ping", () => log.push(label), { priority });
    }
    bus.emit("ping.x");
    expect(log.join("")).toBe("ceadb");
  });

  test("once and signal end a listener; once is not spent on another namespace", () => {
    const handler = vi.fn(() => bus.emit("ping.a"));
    const controller = new AbortController();
    const aborted = vi.fn();
    listen("ping.a", handler, { once: true });
    listen("ping", aborted, { signal: controller.signal });
    listen("ping", aborted, { signal: AbortSignal.abort() });
    controller.abort();
    for (const name of ["ping.b", "ping.a", "ping.a"]) bus.emit(name);
    expect(handler).toHaveBeenCalledTimes(1);
    expect(aborted).not.toHaveBeenCalled();
  });

  test("one removed during an emit does not run, nor does one added", () => {
    const late = vi.fn();
    listen("ping", () => {
      stop();
      listen("ping", late);
    });
    const stop = listen("ping", late);
    bus.emit("ping");
    expect(late).not.toHaveBeenCalled();
  });

  test("one that throws or rejects is reported and stops no other", async () => {
    const failed = record("failed");
    listen("ping", () => {
      throw new Error("boom");
    });
    listen("ping", () => Promise.reject("late"));
    const heard = record("*");
    expect(bus.emit("ping", 1, { target: mount('<p id="a"></p>').find("p") })).toBe(true);
    await expect.poll(() => failed.events.length).toBe(2);
    expect(heard.names).toContain("ping");
    expect(takeReports()).toEqual([
      'fnbus on <p id="a">: a listener for "ping" failed: boom',
      'fnbus on <p id="a">: a listener for "ping" failed: late',
    ]);
  });

  test.each([
    [
      "throws",
      () => {
        throw new Error("again");
      },
    ],
    ["rejects", () => Promise.reject(new Error("again"))],
  ])("a failed listener that %s is not told of itself", async (_, fail) => {
    let calls = 0;
    listen("failed", () => ++calls < 10 && fail());
    bus.emit("failed", { error: "first" });
    await new Promise((resolve) => setTimeout(resolve));
    expect(calls).toBe(1);
    expect(takeReports()).toEqual([expect.stringContaining("again")]);
  });

  test("an error that a failed event has carried is not reported again", async () => {
    const failed = record("failed");
    listen("ping", async () => {
      const error = new Error("offline");
      bus.emit("failed", { error });
      throw error;
    });
    bus.emit("ping");
    await new Promise((resolve) => setTimeout(resolve));
    expect(failed.events).toHaveLength(1);
  });

  test("a wrong call throws a clear error", () => {
    expect(() => bus.on("ping")).toThrow('listening for "ping" needs an event type and a function');
    expect(() => bus.on(".mine", () => {})).toThrow("needs an event type");
    expect(() => bus.on(undefined, () => {})).toThrow('"undefined" is no event name');
    for (const name of ["two words", "", undefined, "*", ".a"])
      expect(() => bus.emit(name)).toThrow("is no event name");
  });
});

test("a loop is stopped at depth 32, even one that branches, and its chain is shown once", () => {
  const again = vi.fn(() => bus.emit("ping"));
  const stops = [listen("ping", () => bus.emit("pong")), listen("pong", again), listen("pong", again)];
  bus.emit("ping");
  expect(again.mock.calls.length).toBeLessThan(40);
  expect(takeReports()).toEqual([expect.stringMatching(/stopped at depth 32.*ping -> pong -> ping/)]);

  for (const stop of stops) stop();
  const heard = record("ping");
  expect(bus.emit("ping")).toBe(true);
  expect(heard.names).toEqual(["ping"]);
});

describe("link", () => {
  function linked() {
    const emitter = mitt();
    const unlink = bus.link(emitter);
    onTestFinished(unlink);
    const log = [];
    emitter.on("*", (name, payload) => log.push([name, payload]));
    return { emitter, unlink, log };
  }

  test("events go both ways, once, until it is undone", () => {
    const { emitter, unlink, log } = linked();
    bus.link(emitter);
    const heard = record();
    const bare = vi.fn();
    emitter.on("ping", bare);
    bus.emit("ping.a", 1);
    emitter.emit("pong", 2);
    emitter.emit(Symbol.iterator, 3);
    unlink();
    bus.emit("ping", 4);
    emitter.emit("pong", 5);

    expect(heard.events.map((event) => event.detail)).toEqual([1, 2, 4]);
    expect(log.map(([, payload]) => payload)).toEqual([1, 2, 3, 5]);
    expect(bare.mock.calls).toEqual([[1]]);
  });

  test("an answer sent during an event is no echo, and two emitters hear each other", () => {
    const [first, second] = [linked(), linked()];
    first.emitter.on("ask", () => first.emitter.emit("answer", 2));
    const heard = record("ask answer");
    second.emitter.emit("ask", 1);
    expect(heard.names).toEqual(["ask", "answer"]);
    for (const { log } of [first, second]) expect(log.map(([name]) => name).sort()).toEqual(["answer", "ask"]);
  });
});
