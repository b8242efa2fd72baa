import type { BehaviourClass } from "fnbus";
import {
  bindingOf,
  type Data,
  type Definition,
  definitions,
  FnbusError,
  merge,
  publicMethods,
} from "../../../core/src/internal.js";
import { elementsOf, isJQuerySet, type Library } from "../library.js";
import { attachEach } from "./attach-each.js";
import { COMMON_METHODS, callEach } from "./call-each.js";
import { findBinding } from "./find-binding.js";
import { isPluginOf, traitsOf } from "./traits.js";

/** The `$.fn` functions that are the bridge's own. */
export const ownPlugins = new WeakSet<object>();

/** What was written to the defaults of a lazy behaviour before its class arrived. */
const earlyDefaults = new Map<string, Data>();

/** Puts a function on `$.fn`, unless the name is taken. */
export function offer($: Library, name: string, plugin: (this: JQuery, ...args: never[]) => unknown): void {
  if (name in $.fn) return;
  ownPlugins.add(plugin);
  Object.assign($.fn, { [name]: plugin });
}

/** `$(x).behaviour(name, ...)` and `:behaviour(name)`, which work whatever the name. */
export function installGeneralForms($: Library): void {
  offer($, "behaviour", function (name: string, ...args: unknown[]) {
    return callPlugin(this, name, args);
  });
  const isBound = (element: Element, name: string) => {
    const definition = definitions.get(name);
    return Boolean(definition?.Class && findBinding(element, definition));
  };
  $.expr.pseudos.behaviour ??= $.expr.createPseudo(
    (name?: string) => (element: Element) =>
      name ? isBound(element, name.trim()) : [...definitions.keys()].some((each) => isBound(element, each)),
  );
}

/** Gives a behaviour its `$.fn` name, or takes back one that it turns out not to want. */
export function updatePlugin($: Library, definition: Definition): void {
  const { name } = definition;
  if (isPluginOf($, definition)) installPlugin($, name);
  else if (isInstalled($, name)) Reflect.deleteProperty($.fn, name);
}

// A method of some `$.plugin` may have the name too, and that stays.
function isInstalled($: Library, name: string): boolean {
  const plugin = Reflect.get($.fn, name);
  return ownPlugins.has(plugin) && "Behaviour" in plugin;
}

/** `$.fn.<name>`. It goes by the name, so it follows a definition that is replaced or arrives late. */
function installPlugin($: Library, name: string): void {
  function plugin(this: JQuery, ...args: unknown[]): unknown {
    return callPlugin(this, name, args);
  }
  const classOf = () => definitions.get(name)?.Class;
  Object.defineProperties(plugin, {
    Behaviour: { get: classOf },
    defaults: {
      get: () => defaultsOf(name, classOf()),
      set(defaults: Data) {
        const Class = classOf();
        if (Class) Class.defaults = defaults;
        else earlyDefaults.set(name, defaults);
      },
    },
  });
  offer($, name, plugin);
}

export function applyEarlyDefaults({ name, Class }: Definition): void {
  const early = earlyDefaults.get(name);
  if (Class && earlyDefaults.delete(name)) merge(defaultsOf(name, Class), early);
}

function defaultsOf(name: string, Class: BehaviourClass | undefined): Data {
  if (Class) return (Class.defaults ??= {}) as Data;
  if (!earlyDefaults.has(name)) earlyDefaults.set(name, {});
  return earlyDefaults.get(name) as Data;
}

export function callPlugin(set: JQuery, name: string, args: unknown[]): unknown {
  const definition = definitions.get(name);
  if (!definition) {
    throw new FnbusError(`"${name}" is not defined. These are: ${[...definitions.keys()].join(", ") || "none"}.`);
  }
  const elements = elementsOf(set);
  const [method, ...rest] = args;
  if (typeof method !== "string" || isArgument(method, definition, elements)) {
    attachEach(elements, definition, args);
    return set;
  }
  if (method === "instance") return elements[0] && findBinding(elements[0], definition)?.instance;
  const result = callEach(elements, definition, method, rest);
  if (isJQuerySet(result)) return set.pushStack(result.get());
  return result === undefined ? set : result;
}

/** `$(x).highlight("red")`, for a plugin that takes arguments. One that is bound and has methods wants a method. */
function isArgument(text: string, definition: Definition, elements: Element[]): boolean {
  if (traitsOf(definition).parameterCount === undefined || COMMON_METHODS.includes(text)) return false;
  const methods = publicMethods(definition.Class as BehaviourClass);
  if (methods.length === 0) return true;
  return !methods.includes(text) && !elements.some((element) => bindingOf(element, definition.name));
}
