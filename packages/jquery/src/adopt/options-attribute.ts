import { isPlainObject, kebabCase, unshadowed } from "../../../core/src/internal.js";
import type { Library } from "../library.js";

/**
 * Keeps `data-select2='{...}'` out of `.data("select2")` while the plugin starts. It gets those options as its
 * argument, and would take them for an instance that is running already.
 */
export function hidingOptionsAttribute<Result>(
  $: Library,
  element: Element,
  name: string,
  start: () => Result,
): Result {
  const text = unshadowed(element).getAttribute(`data-${kebabCase(name)}`);
  if (text === null || !/^\s*(\{|$)/.test(text)) return start();
  // jQuery stores an attribute once it has been read, by a bare `.data()` too.
  if (isReadFrom(text, $.data(element, name))) $.removeData(element, name);

  const { data } = $.fn;
  $.fn.data = function (this: JQuery, ...args: unknown[]) {
    const [key, value] = args;
    const isRead = value === undefined && typeof key !== "object";
    const mayReadAttribute = isRead && this[0] === element && $.data(element, name) === undefined;
    const result = Reflect.apply(data, this, args);
    if (!mayReadAttribute || $.data(element, name) === undefined) return result;
    $.removeData(element, name);
    return key === undefined ? result : undefined;
  };
  try {
    return start();
  } finally {
    $.fn.data = data;
  }
}

/** A plugin that takes no argument can have its options only from the attribute. */
export function takesArguments(plugin: (...args: never[]) => unknown): boolean {
  const source = Function.prototype.toString.call(plugin);
  return !/^[^(]*\(\s*\)/.test(source) || /\barguments\b|\[native code\]/.test(source);
}

function isReadFrom(text: string, stored: unknown): boolean {
  try {
    return stored === text || (isPlainObject(stored) && JSON.stringify(stored) === JSON.stringify(JSON.parse(text)));
  } catch {
    // The text is no JSON, or the value is a plugin's state with a cycle in it.
    return false;
  }
}
