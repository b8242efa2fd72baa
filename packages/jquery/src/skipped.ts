import { type EventName, FnbusError, isPlainObject } from "../../core/src/internal.js";

export interface UseJQueryOptions {
  /** Events that the page itself carries between jQuery and the DOM: types, full names, or `"*"` for all. */
  skipEvents?: readonly string[];
  /** Behaviours that get no `$.fn` name and no `.data()` key. */
  skipPlugins?: readonly string[];
}

type Skipped = Record<keyof UseJQueryOptions, Set<string>>;

const skippedBy = new WeakMap<object, Skipped>();

/** Adds to what the bridge leaves alone in one jQuery. A script tag and the page's code may each name some. */
export function addSkipped($: object, options: UseJQueryOptions): void {
  checkOptions(options);
  const earlier = skippedBy.get($);
  const joined = (key: keyof Skipped) => new Set([...(earlier?.[key] ?? []), ...(options[key] ?? [])]);
  skippedBy.set($, { skipEvents: joined("skipEvents"), skipPlugins: joined("skipPlugins") });
}

export function skipsEvent($: object, { type, text }: EventName): boolean {
  const names = skippedBy.get($)?.skipEvents;
  return Boolean(names?.size && (names.has("*") || names.has(type) || names.has(text)));
}

export function skipsPlugin($: object, name: string): boolean {
  return Boolean(skippedBy.get($)?.skipPlugins.has(name));
}

function checkOptions(options: unknown): void {
  const wanted = "useJQuery takes { skipEvents, skipPlugins }, each a list of names";
  if (!isPlainObject(options)) throw new FnbusError(`${wanted}.`);
  for (const [key, names = []] of Object.entries(options)) {
    const isList = Array.isArray(names) && names.every((name) => typeof name === "string");
    if (!isList || !/^skip(Events|Plugins)$/.test(key)) throw new FnbusError(`${wanted}, and cannot use "${key}".`);
  }
}
