import type { Binding } from "../binding/binding.js";
import { bridge } from "../bridge.js";
import { unshadowed } from "../dom.js";
import { FnbusError } from "../errors.js";
import { announce } from "../events/publish.js";
import { withItem } from "../lists.js";
import type { OptionAttribute } from "./attributes.js";
import { type Data, merge } from "./data.js";
import { readText, Unreadable } from "./read.js";

/** Lays the sources of an instance's options over one another. What cannot be read goes to `refuse`. */
export function resolveOptions(binding: Binding, refuse?: typeof reportUnreadable): Data {
  const { definition } = binding;
  const options = merge(merge(merge({}, definition.defaults), binding.given), bridge?.options(binding));
  const attributes = definition.attributes();

  let present: OptionAttribute[] | undefined;
  for (const name of unshadowed(binding.element).getAttributeNames()) {
    const attribute = attributes.get(name);
    if (attribute) present = withItem(present, attribute);
  }
  for (const attribute of present?.sort((a, b) => a.rank - b.rank) ?? []) {
    const layer = readAttribute(binding, attribute);
    if (layer instanceof Unreadable) refuse?.(binding, attribute.name, layer);
    else merge(options, layer);
  }
  return merge(options, binding.overrides);
}

/** The options that one attribute sets. */
export function readAttribute(binding: Binding, { name, key }: OptionAttribute): Data | Unreadable | undefined {
  const { defaults } = binding.definition;
  const text = unshadowed(binding.element).getAttribute(name);
  if (text === null || (!key && !text.trim())) return undefined;
  const value = readText(text, key ? defaults[key] : defaults, name);
  return key && !(value instanceof Unreadable) ? { [key]: value } : (value as Data | Unreadable);
}

export function reportUnreadable(binding: Binding, attribute: string, { wanted }: Unreadable): void {
  const text = unshadowed(binding.element).getAttribute(attribute) ?? "";
  const shown = text.length > 200 ? `${text.slice(0, 200)}...` : text;
  announce(new FnbusError(`cannot read ${attribute}="${shown}": wanted ${wanted}.`, binding));
}
