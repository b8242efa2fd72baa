import { attach, define } from "fnbus";
import {
  type Data,
  type Definition,
  definitions,
  FnbusError,
  isElement,
  isPlainObject,
} from "../../../core/src/internal.js";
import { isJQuerySet, libraries } from "../library.js";
import { findBinding, isAboutToBind } from "../plugins/find-binding.js";
import { ownPlugins } from "../plugins/install.js";
import { traitsOf } from "../plugins/traits.js";
import { Adoption, type ForeignPlugin } from "./adoption.js";

export interface AdoptOptions {
  /** Passed to the plugin. Each also names an attribute, and its type decides how that is read. */
  defaults?: object;
  /** The plugin's method that undoes it (default: `"destroy"`), a function that does, or `false` if nothing does. */
  destroy?: string | false | ((this: JQuery, set: JQuery) => unknown);
}

/** Makes the jQuery plugin `$.fn[name]` a behaviour, without touching its source. */
export function adopt(name: string, { defaults = {}, destroy = "destroy" }: AdoptOptions = {}): void {
  if (traitsOf(definitions.get(name)).isAdopted) return;
  if (libraries.length === 0)
    throw new FnbusError("adopt needs jQuery. Load it, or call useJQuery($), first.", { name });
  const $ = libraries.find(
    ({ fn }) => typeof Reflect.get(fn, name) === "function" && !ownPlugins.has(Reflect.get(fn, name)),
  );
  if (!$) throw new FnbusError(`there is no plugin $.fn.${name} to adopt. Load it first.`, { name });
  if (!isPlainObject(defaults) || !(destroy === false || /^(string|function)$/.test(typeof destroy))) {
    throw new FnbusError("adopt takes { defaults: an object, destroy: a method's name, a function or false }.", {
      name,
    });
  }

  const plugin = Reflect.get($.fn, name) as ForeignPlugin;
  const adoption = new Adoption($, name, plugin, defaults, destroy);
  define(name, adoption.Class);
  // A proxy keeps what hangs on the function, such as its defaults.
  const apply = (_: unknown, set: JQuery, args: unknown[]): unknown => {
    const definition = definitions.get(name);
    const elements = Array.from<unknown>(set ?? []);
    const isOurs = definition?.Class === adoption.Class && elements.length > 0 && elements.every(isElement);
    if (!isOurs) return plugin.apply(set, args);
    return (typeof args[0] === "string" ? callMethod : start)(adoption, definition, set, elements, args);
  };
  Reflect.set($.fn, name, new Proxy(plugin, { apply }));
}

/** `$(x).select2({...})`. Where the class has started it, or is about to, this updates the options. */
function start(adoption: Adoption, definition: Definition, set: JQuery, elements: Element[], args: unknown[]): unknown {
  const { runs, busy, name } = adoption;
  const [options] = args;
  const followsClass = (element: Element) =>
    !busy.has(element) && (runs.has(element) ? !runs.get(element)?.pageOptions : isAboutToBind(element, definition));
  const takesOptions = args.length <= 1 && (options === undefined || isPlainObject(options));
  if (!takesOptions || !elements.every(followsClass)) return adoption.startForPage(set, elements, args);

  for (const element of elements) attach(element, name, options as Data | undefined);
  return firstValue(
    set,
    elements,
    elements.map((element) => runs.get(element)?.result ?? adoption.$(element)),
  );
}

/** `$(x).select2("open")`. Each element has its own hooks, so each gets its own call. */
function callMethod(adoption: Adoption, definition: Definition, set: JQuery, elements: Element[], args: unknown[]) {
  const [method, ...rest] = args as [string, ...unknown[]];
  const instances = elements.map(
    (element) => !adoption.busy.has(element) && findBinding(element, definition)?.instance,
  );
  if (!instances.some(Boolean)) return adoption.plugin.apply(set, args);

  const results = elements.map((element, index) => {
    const instance = instances[index];
    return instance
      ? instance.methodMissing?.(method, [...rest])
      : adoption.plugin.apply(adoption.$(element as HTMLElement), args);
  });
  return firstValue(set, elements, results);
}

function firstValue(set: JQuery, elements: Element[], results: unknown[]): unknown {
  const isChain = (result: unknown, each: number) =>
    isJQuerySet(result) && result.length === 1 && result[0] === elements[each];
  const index = results.findIndex((result, each) => !isChain(result, each));
  return index < 0 ? set : results[index];
}
