import { Behaviour, define } from "fnbus";
import { bindingFor, FnbusError, isPlainObject, publicMethods } from "../../../core/src/internal.js";
import type { Library } from "../library.js";
import { callArguments } from "./attach-each.js";
import { whileLeaving } from "./find-binding.js";
import { callPlugin, offer } from "./install.js";
import { owningListeners } from "./owned-listeners.js";

type Method = (this: JQuery, ...args: unknown[]) => unknown;

interface Spec {
  options?: object;
  setup?: Method;
  teardown?: Method;
  methods?: Record<string, Method>;
}

/** `$.plugin(name, spec)`: a behaviour for people who write no classes. */
export function definePlugin($: Library, name: string, given: Spec | Method): void {
  const {
    options,
    setup,
    teardown,
    methods = {},
  } = checked(name, typeof given === "function" ? { setup: given } : given);

  class Plugin extends Behaviour {
    static override defaults = options ?? {};
    static parameterCount = options ? undefined : (setup?.length ?? 0);
    static hasOpenOptions = !options;

    // One for the instance's whole life, so that state can be kept on `this`.
    readonly #self: JQuery = Object.assign($(this.element), { options: this.options });
    readonly #args = callArguments?.element === this.element && callArguments.name === name ? callArguments.args : [];

    static {
      for (const [method, action] of Object.entries(methods)) {
        const value = function (this: Plugin, ...args: unknown[]): unknown {
          const result = action.apply(this.#self, args);
          return result === this.#self ? this : result;
        };
        Object.defineProperty(Plugin.prototype, method, { value, writable: true, configurable: true });
      }
    }

    override setup(): unknown {
      return owningListeners(bindingFor(this), () => setup?.apply(this.#self, options ? [this.options] : this.#args));
    }

    override teardown(): unknown {
      return whileLeaving(bindingFor(this), () => teardown?.call(this.#self));
    }
  }

  define(name, Plugin);
  for (const method of publicMethods(Plugin)) {
    offer($, method, function (...args: unknown[]) {
      return callPlugin(this, name, [method, ...args]);
    });
  }
}

function checked(name: string, spec: Spec): Spec {
  const refuse = (problem: string) => new FnbusError(`$.plugin ${problem}.`, { name });
  const shape = "takes a setup function, or { options, setup, teardown, methods }";
  if (!isPlainObject(spec)) throw refuse(shape);
  for (const [key, value] of Object.entries(spec)) {
    const fits = /^(options|methods)$/.test(key)
      ? isPlainObject(value)
      : /^(setup|teardown)$/.test(key) && typeof value === "function";
    if (!fits && value !== undefined) throw refuse(`${shape}, and cannot use "${key}"`);
  }
  for (const [method, action] of Object.entries((spec as Spec).methods ?? {})) {
    const isTaken = method in Behaviour.prototype || /^(element|name|options|setup|teardown|instance)$/.test(method);
    if (typeof action !== "function") throw refuse(`needs a function for the method "${method}"`);
    if (isTaken && !/^(en|dis)able$/.test(method))
      throw refuse(`needs another name for the method "${method}": every behaviour has that`);
  }
  return spec;
}
