import { attributeSpellings } from "../names.js";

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
