import { bus, hook } from "fnbus";
import { describe, expect, onTestFinished, test } from "vitest";

function listen(names, handler) {
  onTestFinished(bus.on(names, handler));
}

function heardNames() {
  const names: string[] = [];
  listen("*", ({ type, namespace }) => names.push(namespace ? `${type}.${namespace}` : type));
  return names;
}

describe("hook", () => {
  test("keeps this, arguments, result and the function's own properties", () => {
    const cart = {
      total: 1,
      add(a, b) {
        return this.total + a + b;
      },
    };
    cart.add.defaults = { tax: 0 };
    const details = [];
    listen("before_add.cart after_add.cart", ({ detail }) => details.push(detail));
    hook(cart, "add", { namespace: "cart" });

    expect(cart.add(2, 3)).toBe(6);
    expect(details).toEqual([
      { instance: cart, args: [2, 3] },
      { instance: cart, args: [2, 3], result: 6 },
    ]);
    expect([cart.add.length, cart.add.name, cart.add.defaults]).toEqual([2, "add", { tax: 0 }]);
  });

  test("a listener changes the arguments, cancels or holds", async () => {
    const maths = { double: (number) => number * 2 };
    hook(maths, "double");
    bus.on("before_double", ({ detail }) => (detail.args[0] = 5), { once: true });
    expect(maths.double(1)).toBe(10);
    bus.on("before_double", (event) => event.preventDefault(), { once: true });
    expect(maths.double(1)).toBeUndefined();
    bus.on("before_double", (event) => event.waitUntil(Promise.resolve()), { once: true });
    await expect(maths.double(4)).resolves.toBe(8);
  });

  test("the caller gets the error, and the very promise", async () => {
    const refusal = Promise.reject(new Error("later"));
    const api = { now: () => JSON.parse("{"), later: () => refusal };
    const heard = heardNames();
    hook(api, ["now", "later"], { namespace: "api" });

    expect(() => api.now()).toThrow(SyntaxError);
    expect(api.later()).toBe(refusal);
    await expect(refusal).rejects.toThrow("later");
    expect(heard).toEqual(["before_now.api", "error_now.api", "before_later.api", "error_later.api"]);
  });

  test("keeps new, instanceof and subclasses", () => {
    class Shape {
      constructor(sides) {
        this.sides = sides;
        this.madeAs = new.target;
      }
    }
    const library = { Shape };
    const heard = heardNames();
    hook(library, "Shape");
    class Square extends library.Shape {}

    expect(new library.Shape(3)).toEqual({ sides: 3, madeAs: Shape });
    expect(new Square(4)).toEqual({ sides: 4, madeAs: Square });
    expect(new Shape(1)).toBeInstanceOf(library.Shape);
    expect(heard).toEqual(["before_Shape", "after_Shape", "before_Shape", "after_Shape"]);
  });

  test("an element's method fires on that element, and adds no key to it", () => {
    const input = document.createElement("input");
    const keys = Object.keys(input);
    const targets = [];
    listen("after_select", ({ target }) => targets.push(target));
    const undo = hook(input, "select");
    input.select();

    expect(targets).toEqual([input]);
    expect(Object.keys(input)).toEqual(keys);
    undo();
    expect(Object.hasOwn(input, "select")).toBe(false);
  });

  test("a listener may call what it listens to, and a function that calls another is heard twice", () => {
    const logger = { write() {}, warn: () => logger.write() };
    const heard = heardNames();
    listen("before_write", () => logger.warn());
    hook(logger, ["write", "warn", "warn", "missing"]);
    logger.warn();
    expect(heard).toEqual(["before_warn", "before_write", "after_write", "after_warn"]);
  });

  test("undoing in any order gives the original back, and spares another's wrapper", () => {
    const original = () => 1;
    const owner = { run: original };
    const heard = heardNames();
    const undoFirst = hook(owner, "run", { namespace: "first" });
    const undoSecond = hook(owner, "run", { namespace: "second" });
    undoFirst();
    owner.run();
    expect(heard.splice(0)).toEqual(["before_run.second", "after_run.second"]);
    undoSecond();
    expect(owner.run).toBe(original);

    const undo = hook(owner, "run");
    const hooked = owner.run;
    owner.run = () => hooked() + 1;
    undo();
    expect([owner.run(), heard]).toEqual([2, []]);
  });

  test("refuses what it cannot hook, and leaves nothing half hooked", () => {
    const open = () => {};
    const owner = Object.defineProperty({ open, size: 1 }, "fixed", { value: () => {} });
    expect(() => hook(owner, "size")).toThrow('cannot hook "size": the object has no function');
    expect(() => hook(undefined, "open")).toThrow('cannot hook "open"');
    expect(() => hook(owner, ["open", "fixed"])).toThrow('cannot hook "fixed": it is read-only');
    expect(owner.open).toBe(open);
  });
});
