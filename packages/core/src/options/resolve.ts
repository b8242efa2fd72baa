import type { Binding } from "../binding/binding.js";
import type { Definition } from "../binding/definition.js";
import { bridge } from "../bridge.js";
import { unshadowed } from "../dom.js";
import { FnbusError } from "../errors.js";
import { announce } from "../events/publish.js";
import { byRank, type OptionAttribute } from "./attributes.js";
import { copy, type Data, merge } from "./data.js";
import { readText, Unreadable } from "./read.js";

// Listing an element's attributes costs about as much as asking for this many that it does not have.
const MAX_PROBES = 16;

/** Lays the sources of an instance's options over one another. What cannot be read goes to `refuse`. */
export function resolveOptions(binding: Binding, refuse?: typeof reportUnreadable): Data {
  const { definition } = binding;
  const view = unshadowed(binding.element);
  const { defaults, attributes } = definition.optionPlan();
  const options = { ...defaults };
  for (const key in options) if (typeof options[key] === "object") options[key] = copy(options[key]);
  if (binding.given) merge(options, binding.given);
  const bridged = bridge?.options(binding);
  if (bridged) merge(options, bridged);

  const candidates = attributes.length > MAX_PROBES ? presentAttributes(view, definition) : attributes;
  for (let index = 0; index < candidates.length; index++) {
    const attribute = candidates[index] as OptionAttribute;
    const text = view.getAttribute(attribute.name);
    if (text === null) continue;
    const value = readOption(attribute, text, defaults);
    if (typeof value !== "object") options[attribute.key as string] = value;
    else if (value instanceof Unreadable) refuse?.(binding, attribute.name, value);
    else merge(options, attribute.key ? { [attribute.key]: value } : (value as Data));
  }
  return binding.overrides ? merge(options, binding.overrides) : options;
}

function presentAttributes(element: Element, definition: Definition): OptionAttribute[] {
  const { byName } = definition.optionPlan();
  return element
    .getAttributeNames()
    .flatMap((name) => byName.get(name) ?? [])
    .sort(byRank);
}

function readOption({ name, key }: OptionAttribute, text: string, defaults: Data): unknown {
  if (key) return readText(text, defaults[key], name);
  return text.trim() ? readText(text, defaults) : {};
}

/** The options that one attribute sets. */
export function readAttribute(binding: Binding, attribute: OptionAttribute): Data | Unreadable | undefined {
  const text = unshadowed(binding.element).getAttribute(attribute.name);
  if (text === null) return undefined;
  const value = readOption(attribute, text, binding.definition.defaults);
  return attribute.key && !(value instanceof Unreadable) ? { [attribute.key]: value } : (value as Data | Unreadable);
}

export function reportUnreadable(binding: Binding, attribute: string, { wanted }: Unreadable): void {
  const text = unshadowed(binding.element).getAttribute(attribute) ?? "";
  const shown = text.length > 200 ? `${text.slice(0, 200)}...` : text;
  announce(new FnbusError(`cannot read ${attribute}="${shown}": wanted ${wanted}.`, binding));
}
