import { unshadowed } from "../dom.js";
import { FnbusError } from "../errors.js";
import { announce } from "../events/publish.js";
import { byRank, type OptionAttribute, type OptionPlan } from "./attributes.js";
import { copy, type Data, merge } from "./data.js";
import { readText, Unreadable } from "./read.js";

/** Whoever has options: an element, the plan for reading them, and those that code has set. */
export interface OptionOwner {
  readonly name: string;
  readonly element: Element;
  readonly definition: { readonly defaults: Data; optionPlan(): OptionPlan };
  readonly given: Data | undefined;
  readonly overrides: Data | undefined;
}

// Listing an element's attributes costs about as much as asking for this many that it does not have.
const MAX_PROBES = 16;

/**
 * Lays the sources of options over one another, `bridged` just beneath the attributes.
 * What cannot be read goes to `onUnreadable`.
 */
export function resolveOptions(
  owner: OptionOwner,
  bridged: Data | undefined,
  onUnreadable?: typeof reportUnreadable,
): Data {
  const view = unshadowed(owner.element);
  const { defaults, attributes, byName } = owner.definition.optionPlan();
  const options = { ...defaults };
  for (const key in options) if (typeof options[key] === "object") options[key] = copy(options[key]);
  if (owner.given) merge(options, owner.given);
  if (bridged) merge(options, bridged);

  const candidates = attributes.length > MAX_PROBES ? presentAttributes(view, byName) : attributes;
  for (let index = 0; index < candidates.length; index++) {
    const attribute = candidates[index] as OptionAttribute;
    const text = view.getAttribute(attribute.name);
    if (text === null) continue;
    const value = readOption(attribute, text, defaults);
    if (typeof value !== "object") options[attribute.key as string] = value;
    else if (value instanceof Unreadable) onUnreadable?.(owner, attribute.name, value);
    else merge(options, attribute.key ? { [attribute.key]: value } : (value as Data));
  }
  return owner.overrides ? merge(options, owner.overrides) : options;
}

function presentAttributes(element: Element, byName: OptionPlan["byName"]): OptionAttribute[] {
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
export function readAttribute(owner: OptionOwner, attribute: OptionAttribute): Data | Unreadable | undefined {
  const text = unshadowed(owner.element).getAttribute(attribute.name);
  if (text === null) return undefined;
  const value = readOption(attribute, text, owner.definition.defaults);
  return attribute.key && !(value instanceof Unreadable) ? { [attribute.key]: value } : (value as Data | Unreadable);
}

export function reportUnreadable(owner: OptionOwner, attribute: string, { wanted }: Unreadable): void {
  const text = unshadowed(owner.element).getAttribute(attribute) ?? "";
  const shown = text.length > 200 ? `${text.slice(0, 200)}...` : text;
  announce(new FnbusError(`cannot read ${attribute}="${shown}": wanted ${wanted}.`, owner));
}
