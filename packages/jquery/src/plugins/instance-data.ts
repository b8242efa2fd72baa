import { attributeSpellings, definitions, isElement, unshadowed } from "../../../core/src/internal.js";
import type { Library } from "../library.js";
import { findBinding } from "./find-binding.js";
import { isPluginOf, traitsOf } from "./traits.js";

/**
 * Makes `.data("counter")` give the instance. Nothing is stored: so binding costs nothing, `clone(true)` has nothing
 * to copy, and jQuery 1's cache does not keep the element alive.
 */
export function exposeInstances($: Library): void {
  const read = $.data as (...args: unknown[]) => unknown;
  const readFromSet = $.fn.data as (...args: unknown[]) => unknown;

  const instanceFor = (element: unknown, key: unknown, value: unknown): object | undefined => {
    if (typeof key !== "string" || value !== undefined) return undefined;
    const definition = definitions.get(key) ?? definitions.get(camelCase(key));
    if (!definition?.Class || !isElement(element) || traitsOf(definition).isAdopted) return undefined;
    if (!isPluginOf($, definition) || isReadByUjs($, key)) return undefined;
    const text = attributeSpellings(key)
      .map((name) => unshadowed(element).getAttribute(`data-${name}`)?.trim())
      .find(Boolean);
    // Old code reads `data-confirm="Sure?"` this way, and plugins like to keep their state under their own name.
    if (text ? !text.startsWith("{") : read(element, key)) return undefined;
    return findBinding(element, definition)?.instance;
  };

  Object.assign($, {
    data: (...args: unknown[]) => instanceFor(args[0], args[1], args[2]) ?? read.apply($, args),
  });
  Object.assign($.fn, {
    data(this: JQuery, ...args: unknown[]) {
      return (args.length === 1 && instanceFor(this[0], args[0], undefined)) || readFromSet.apply(this, args);
    },
  });
}

/** jquery-ujs takes any value of these for an attribute's: it would ask "[object Object]" on every `fn-confirm`. */
function isReadByUjs($: Library, key: string): boolean {
  return "rails" in $ && /^(confirm|remote|method|url|type|params)$/.test(key);
}

function camelCase(key: string): string {
  return key.includes("-") ? key.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase()) : key;
}
