import { attributeSpellings } from "../names.js";
import type { Data } from "./data.js";

/** An attribute that sets options. */
export interface OptionAttribute {
  readonly name: string;
  /** The option it sets. `undefined` for `data-counter`, which holds an object of them. */
  readonly key: string | undefined;
  /** A higher rank wins. */
  readonly rank: number;
}

/** Every attribute that sets one of these options, by its name. */
export function optionAttributes(behaviour: string, keys: readonly string[]): Map<string, OptionAttribute> {
  const attributes = new Map<string, OptionAttribute>();
  const prefixes = attributeSpellings(behaviour).map((spelling) => `data-${spelling}`);
  const add = (name: string, key: string | undefined, rank: number) => attributes.set(name, { name, key, rank });

  for (const prefix of prefixes) add(prefix, undefined, 0);
  for (const key of keys) {
    for (const spelling of attributeSpellings(key)) {
      add(`data-${spelling}`, key, 1);
      for (const prefix of prefixes) add(`${prefix}-${spelling}`, key, 2);
    }
  }
  return attributes;
}

export function byRank(first: OptionAttribute, second: OptionAttribute): number {
  return first.rank - second.rank;
}

/** How the options of one definition are read, worked out once for all its instances. */
export interface OptionPlan {
  readonly defaults: Data;
  readonly keys: readonly string[];
  /** Lowest rank first. */
  readonly attributes: readonly OptionAttribute[];
  readonly byName: ReadonlyMap<string, OptionAttribute>;
}

export function planOptions(behaviour: string, defaults: Data): OptionPlan {
  const keys = Object.keys(defaults);
  const byName = optionAttributes(behaviour, keys);
  return { defaults, keys, byName, attributes: [...byName.values()].sort(byRank) };
}

/** Defaults may be replaced, or gain keys, at any time. */
export function isPlanFor(plan: OptionPlan, defaults: Data): boolean {
  let index = 0;
  for (const key in defaults) if (key !== plan.keys[index++]) return false;
  return index === plan.keys.length && defaults === plan.defaults;
}
