import type { BehaviourClass } from "fnbus";
import type { Binding, Data, Definition } from "../../../core/src/internal.js";
import { skipsPlugin } from "../skipped.js";

/** Static members by which the classes that `$.plugin` and `adopt` make tell the bridge how they differ. */
interface Traits {
  /** Someone else's plugin. Its options, its data and its events mean what it says they mean. */
  isAdopted?: boolean;
  markupOptions?(binding: Binding): Data;
  /** Set where `setup` takes the call's arguments: how many parameters it declares. */
  parameterCount?: number;
}

export function traitsOf(definition: Definition | undefined): Traits {
  return (definition?.Class as (BehaviourClass & Traits) | undefined) ?? {};
}

/**
 * Whether the behaviour may have its name in `$.fn` and in `.data()`. A class declines with a getter `isJQueryPlugin`
 * that gives `false`, and a lazy definition with that key, as it has to be known before the class comes.
 */
export function isPluginOf($: object, { name, Class, lazy }: Definition): boolean {
  const declines = (source?: { isJQueryPlugin?: unknown }) =>
    source && Object.hasOwn(source, "isJQueryPlugin") && source.isJQueryPlugin === false;
  return !skipsPlugin($, name) && !declines(Class?.prototype) && !declines(lazy?.source as object | undefined);
}
