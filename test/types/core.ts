// Compiled by types.node.test.ts, never run. Each @ts-expect-error is a mistake that must not compile.
import { attach, Behaviour, bus, define, hook, instance } from "fnbus";
import "fnbus/behaviours";

const defaults = { step: 1, size: { width: 1, height: 1 } };

class Counter extends Behaviour<typeof defaults, HTMLButtonElement> {
  static defaults = defaults;

  setup() {
    this.on("click", "b", (event, matched) => [event.clientX, matched.dataset, this.element.disabled]);
    this.on(window, "keydown", (event) => event.key);
    this.on("failed", (event) => event.detail.error);
    this.listen("cart_changed.shop", (event) => event.detail.total.toFixed());
    this.emit("cart_changed", { total: 1 });
    this.emit("anything");
    this.option("size", { width: 2 });
    this.option("size.width", 2);
    this.option("step").toFixed();
    // @ts-expect-error no such option
    this.options.stpe;
    // @ts-expect-error wrong type of option
    this.option("step", "2");
    // @ts-expect-error no such option
    this.option("stpe", 2);
    // @ts-expect-error wrong payload
    this.emit("cart_changed", { total: "1" });
    // @ts-expect-error missing payload
    this.emit("cart_changed");
    // @ts-expect-error a click has no key
    this.on("click", (event) => event.key);
  }

  add(by: number = this.options.step): number {
    return by;
  }
}

declare module "fnbus" {
  interface BehaviourMap {
    counter: Counter;
  }
  interface EventMap {
    cart_changed: { total: number };
  }
}

define("counter", Counter);
define("chart", { load: async () => ({ default: Counter }), when: "visible" });
// @ts-expect-error no such moment
define("chart", { load: async () => Counter, when: "soon" });
// @ts-expect-error not a behaviour
define("plain", class {});

const element = document.body;
instance(element, "counter")?.add(2).toFixed();
instance(element, "overlay")?.close();
attach(element, "counter", { size: { width: 2 } });
attach(element, "untyped", { anything: 1 });
// @ts-expect-error no such method
instance(element, "counter")?.ad();
// @ts-expect-error wrong argument
instance(element, "counter")?.add("2");
// @ts-expect-error no such option
attach(element, "counter", { stpe: 2 });

bus.on("after_add.counter.mine", ({ detail }) => [detail.result.toFixed(), detail.args[0]?.toFixed()]);
bus.on("before_setup.counter", ({ detail }) => detail.instance.add());
bus.on("before_open", (event) => event.waitUntil(Promise.resolve(event.detail.args)));
bus.on("request.ajaxLoader", ({ detail }) => detail.headers.accept);
bus.on("*", (event) => event.type, { priority: 1, once: true });
bus.emit("cart_changed", { total: 1 }, { target: element });
bus.emit("refresh");
// @ts-expect-error wrong payload
bus.emit("cart_changed", { sum: 1 });
// @ts-expect-error no such method
bus.on("before_ad.counter", () => {});
// @ts-expect-error a before_ event has no result
bus.on("before_add.counter", ({ detail }) => detail.result);
// @ts-expect-error the payload of an unknown event is unknown
bus.on("refresh", ({ detail }) => detail.anything);

hook(console, "log", { namespace: "console" })();
// @ts-expect-error no such function
hook(console, "lgo");
