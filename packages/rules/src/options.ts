import { type Data, isPlainObject, kebabCase, readText, Unreadable } from "../../core/src/internal.js";
import type { Catalogue, KnownBehaviour } from "./catalogue.js";
import { checkChoice, checkChoiceInBranches } from "./choices.js";
import { checkEventName } from "./hooks.js";
import { type Attribute, isDynamic, type Problem, shorten } from "./markup.js";
import { nearest, problem } from "./suggest.js";

/**
 * Checks a `data-*` attribute of an element that has these behaviours. If `areAlternatives`, the element may have
 * only some of them.
 */
export function checkOption(
  attribute: Attribute,
  behaviours: readonly KnownBehaviour[],
  areAlternatives: boolean,
  catalogue: Catalogue,
): Problem[] {
  const readers = behaviours.filter(({ attributes }) => attributes.has(attribute.name));
  if (readers.length === 0) return unknownAttribute(attribute.name, behaviours, catalogue);
  const results = readers.map((reader) => checkValue(attribute, reader, catalogue));
  if (areAlternatives && results.some((problems) => problems.length === 0)) return [];
  return [...new Map(results.flat().map((found) => [found.message, found])).values()];
}

/** Legacy metadata is shared with other plugins, so only the keys that a behaviour knows are its concern. */
export function checkMetadata(text: string, behaviour: KnownBehaviour): Problem[] {
  if (isDynamic(text)) return [];
  const value = readText(text, behaviour.defaults);
  return value instanceof Unreadable
    ? [unreadable(behaviour, shorten(text), value)]
    : checkChoices(value as Data, behaviour);
}

function checkValue({ name, value: text }: Attribute, behaviour: KnownBehaviour, catalogue: Catalogue): Problem[] {
  const { defaults, attributes, takesAnyOption } = behaviour;
  const key = attributes.get(name)?.key;
  if (isDynamic(text)) return key ? checkChoiceInBranches(behaviour, key, text) : [];
  if (!key && !text.trim()) return [];
  // A lazy class that has not arrived may have an option of the behaviour's own name.
  if (!key && takesAnyOption && !text.trimStart().startsWith("{")) return [];
  const value = readText(text, key ? defaults[key] : defaults, name);
  if (value instanceof Unreadable) return [unreadable(behaviour, `${name}="${shorten(text)}"`, value)];

  const unknownKeys =
    key || takesAnyOption ? [] : Object.keys(value as Data).filter((k) => !Object.hasOwn(defaults, k));
  return [
    ...unknownKeys.map((unknown) => unknownOption(behaviour, unknown, (meant) => meant)),
    ...checkChoices(key ? { [key]: value } : (value as Data), behaviour),
    ...eventNamesIn(value).flatMap((eventName) => checkEventName(eventName, catalogue) ?? []),
  ];
}

function checkChoices(options: Data, behaviour: KnownBehaviour): Problem[] {
  return Object.entries(options).flatMap(([key, value]) => checkChoice(behaviour, key, value));
}

/** No option says that it names events. A word with a namespace, in any text, is taken for one. */
function eventNamesIn(value: unknown): string[] {
  if (typeof value === "string") return value.split(/[\s,@]+/).filter((word) => word.includes("."));
  return Array.isArray(value) || isPlainObject(value) ? Object.values(value).flatMap(eventNamesIn) : [];
}

function unknownAttribute(name: string, behaviours: readonly KnownBehaviour[], catalogue: Catalogue): Problem[] {
  // With `tab` and `tabBar` both defined, `data-tab-bar-x` is tabBar's, whether or not this element has that one.
  let owner: KnownBehaviour | undefined;
  let prefix = "";
  for (const behaviour of catalogue.byName.values()) {
    for (const candidate of behaviour.prefixes) {
      if (name === `${candidate}part`) return [];
      if (candidate.length > prefix.length && `${name}-`.startsWith(candidate))
        [owner, prefix] = [behaviour, candidate];
    }
  }
  if (!owner || !behaviours.includes(owner)) return [];
  if (behaviours.some((other) => other.takesAnyOption && other.prefixes.some((own) => name.startsWith(own)))) return [];
  return [unknownOption(owner, name.slice(prefix.length), (meant) => prefix + kebabCase(meant), ["part"])];
}

function unknownOption(
  { name, defaults }: KnownBehaviour,
  key: string,
  spell: (key: string) => string,
  alsoKnown: string[] = [],
): Problem {
  const keys = Object.keys(defaults);
  const meant = nearest(key, [...keys, ...alsoKnown]);
  const advice = `Its options: ${keys.join(", ") || "none"}.`;
  return problem("unknown-option", `${name} has no option "${shorten(key)}".`, meant && spell(meant), advice);
}

function unreadable({ name }: KnownBehaviour, source: string, { wanted }: Unreadable): Problem {
  return { rule: "unreadable-value", message: `${name} cannot read ${source}: wanted ${wanted}.` };
}
