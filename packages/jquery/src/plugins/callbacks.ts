import type { Behaviour, FnEvent } from "fnbus";
import { type Binding, type Data, type Definition, isolate, isPlainObject } from "../../../core/src/internal.js";
import { traitsOf } from "./traits.js";

const declaredKeys = new WeakMap<Definition, string[]>();
const listenedKeys = new WeakMap<Binding, Set<string>>();

/** A behaviour that comes with an option named `bind`, `onStart` or `onComplete` has its own use for it. */
export function noteDeclaredOptions(definition: Definition): void {
  if (definition.Class && !declaredKeys.has(definition)) declaredKeys.set(definition, Object.keys(definition.defaults));
}

function callbackOption({ definition, options }: Binding, key: string): unknown {
  return traitsOf(definition).isAdopted || declaredKeys.get(definition)?.includes(key) ? undefined : options[key];
}

/** For a new instance, just before its setup. */
export function startCallbacks(binding: Binding): void {
  const { bind, onStart, onComplete } = binding.options;
  if (bind) listenForCallbacks(binding);
  if (onStart) runCallback(binding, "onStart");
  if (!onComplete) return;
  const stop = (binding.instance as Behaviour).on(`after_setup.${binding.name}` as string, ({ target }) => {
    if (target !== binding.element) return;
    stop();
    runCallback(binding, "onComplete");
  });
}

export function runCallback(binding: Binding, key: "onStart" | "onComplete"): void {
  const callback = callbackOption(binding, key);
  if (typeof callback === "function") isolate(() => callback.call(binding.element, binding.instance), binding, key);
}

/** Listens for the keys of the `bind` option that are new. Each callback is looked up when its event comes. */
export function listenForCallbacks(binding: Binding): void {
  const callbacks = callbackOption(binding, "bind");
  if (!isPlainObject(callbacks)) return;
  const listened = listenedKeys.get(binding) ?? new Set();
  listenedKeys.set(binding, listened);

  for (const key of Object.keys(callbacks)) {
    if (listened.has(key)) continue;
    listened.add(key);
    const names = key.replace(/\S+/g, (name) => (name.includes(".") ? name : `${name}.${binding.name}`));
    (binding.instance as Behaviour).on(names, (event: FnEvent) => {
      const callback = (binding.options.bind as Data | undefined)?.[key];
      const isFromNested = event.namespace === binding.name && event.target !== binding.element;
      if (typeof callback !== "function" || isFromNested) return undefined;
      const result = callback.call(binding.element, event, event.detail);
      if (result === false) event.preventDefault();
      return result;
    });
  }
}
