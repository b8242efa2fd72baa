import { attach, type Behaviour, detach } from "fnbus";
import {
  type Binding,
  callMethod,
  type Data,
  type Definition,
  FnbusError,
  isolate,
  publicMethods,
} from "../../../core/src/internal.js";
import { listenForCallbacks } from "./callbacks.js";
import { findBinding } from "./find-binding.js";

/** The methods that every plugin has, as every widget of jQuery UI does. */
export const COMMON_METHODS = ["option", "enable", "disable", "destroy", "instance"];

/** `$(x).counter("add", 5)`. Calls every element, and gives the first value, or `undefined` to keep the chain. */
export function callEach(elements: Element[], definition: Definition, method: string, args: unknown[]): unknown {
  let result: unknown;
  for (const element of elements) {
    const value = callOne(element, definition, method, args);
    if (result === undefined) result = value;
  }
  return result;
}

function callOne(element: Element, definition: Definition, method: string, args: unknown[]): unknown {
  const { name, Class, lazy } = definition;
  if (!Class) {
    // By then, an attach that waited for the same class is done.
    lazy?.load(element).then((loaded) => {
      if (loaded) isolate(() => callOne(element, definition, method, args), { name, element }, `calling "${method}"`);
    });
    return undefined;
  }

  let binding = findBinding(element, definition);
  if (!binding && Class.prototype.methodMissing && !COMMON_METHODS.includes(method)) {
    attach(element, name);
    binding = findBinding(element, definition);
  }
  if (!binding) {
    const methods = [...new Set([...publicMethods(Class), ...COMMON_METHODS])].join(", ");
    throw new FnbusError(
      `cannot call "${method}" before it is bound. Add the class fn-${name}, or call .behaviour("${name}") first. ` +
        `Its methods: ${methods}.`,
      { name, element },
    );
  }
  const result = callBound(binding, method, args);
  return result === binding.instance ? undefined : result;
}

function callBound(binding: Binding, method: string, args: unknown[]): unknown {
  const instance = binding.instance as Behaviour;
  if (method === "option") return option(binding, args);
  if (method === "enable" || method === "disable") return instance[method]();
  if (method === "destroy") return destroy(binding, args);
  return callMethod(binding, method, args);
}

function option(binding: Binding, args: unknown[]): unknown {
  const instance = binding.instance as Behaviour;
  const [key, value] = args;
  if (key === undefined) return instance.option();
  // As in jQuery UI, an option that is not there reads as null.
  if (typeof key === "string" && args.length === 1) return instance.option(key) ?? null;
  instance.option(typeof key === "string" ? { [key]: value } : (key as Data));
  listenForCallbacks(binding);
  return undefined;
}

function destroy(binding: Binding, args: unknown[]): undefined {
  const instance = binding.instance as Behaviour & { destroy?: unknown };
  if (typeof instance.destroy === "function") callMethod(binding, "destroy", args);
  detach(binding.element, binding.name);
}
