import { FnbusError } from "../errors.js";
import { callWithHooks, hookNames } from "../hooks/call.js";
import { Behaviour, bindingFor } from "./behaviour.js";
import type { Binding } from "./binding.js";
import { catchUp } from "./observer.js";
import type { BehaviourClass } from "./types.js";

type Methods = Record<string, (...args: unknown[]) => unknown>;

const LIFECYCLE = ["setup", "teardown", "optionChanged", "methodMissing"];

function isReserved(name: string): boolean {
  return name.startsWith("_") || name in Behaviour.prototype || LIFECYCLE.includes(name);
}

/** The methods that fire hooks and that markup may call. */
export function publicMethods(Class: BehaviourClass): string[] {
  const isMethod = new Map<string, boolean>();
  for (let level = Class.prototype; level !== Behaviour.prototype; level = Object.getPrototypeOf(level)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(level))) {
      if (!isMethod.has(name)) isMethod.set(name, typeof value === "function" && !isReserved(name));
    }
  }
  return [...isMethod.keys()].filter((name) => isMethod.get(name));
}

/**
 * The hooks live in a subclass of their own, and look the real method up at each call. So `super.add()` fires no
 * second pair, and a method that is replaced on the class's prototype is used and still fires them.
 */
export function subclassWithHooks(Class: BehaviourClass, namespace: string): BehaviourClass {
  const Hooked = class extends Class {};
  Object.defineProperty(Hooked.prototype, "constructor", { value: Class });
  Object.defineProperty(Hooked, "name", { value: Class.name });
  addHooks(Hooked.prototype, Class, namespace);
  return Hooked;
}

function addHooks(prototype: object, Class: BehaviourClass, namespace: string): void {
  const methods = Class.prototype as unknown as Methods;
  for (const method of publicMethods(Class)) {
    if (Object.hasOwn(prototype, method)) continue;
    const names = hookNames(method, namespace);
    const value = function (this: Behaviour, ...args: unknown[]): unknown {
      catchUp();
      return callWithHooks({
        names,
        target: this.element,
        instance: this,
        args,
        run: (used) => methods[method]?.apply(this, used),
        isGone: () => bindingFor(this).released,
      });
    };
    Object.defineProperty(prototype, method, { value, writable: true, configurable: true });
  }
}

/** Calls a method by a name that came from markup or from a jQuery call. */
export function callMethod(binding: Binding, method: string, args: unknown[]): unknown {
  const instance = binding.instance as Behaviour;
  const Class = instance.constructor as BehaviourClass;
  const methods = publicMethods(Class);
  if (methods.includes(method)) {
    // The method may have been added to the class since its first instance was made.
    addHooks(Object.getPrototypeOf(instance), Class, binding.name);
    return (instance as unknown as Methods)[method]?.(...args);
  }
  if (instance.methodMissing) return instance.methodMissing(method, args);
  throw new FnbusError(`there is no public method "${method}". Its methods: ${methods.join(", ") || "none"}.`, binding);
}
