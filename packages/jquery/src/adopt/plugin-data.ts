import type { Library } from "../library.js";

/** The element that each object in a plugin's data was made for. */
const madeFor = new WeakMap<object, Element>();

function objectsIn($: Library, element: Element): [string, object][] {
  const data: object = $.hasData(element) ? $.data(element) : {};
  return Object.entries(data).filter(([, value]) => value instanceof Object);
}

/**
 * Call it before a plugin starts on an element, and what it gives afterwards. That in turn gives a function which
 * tells whether the plugin has been destroyed since: jQuery UI destroys its own widgets, and throws at a second try.
 */
export function watchData($: Library, element: Element): () => () => boolean {
  const before = new Set<object>();
  for (const [key, value] of objectsIn($, element)) {
    // clone(true) has copied the original's instance, and the plugin would take it for the clone's.
    if ((madeFor.get(value) ?? element) !== element) $.removeData(element, key);
    else before.add(value);
  }
  return () => {
    const added = objectsIn($, element).filter(([, value]) => !before.has(value));
    for (const [, value] of added) madeFor.set(value, element);
    return () => added.length > 0 && added.every(([key]) => $.data(element, key) === undefined);
  };
}
