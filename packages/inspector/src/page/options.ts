import {
  type Binding,
  byRank,
  type Data,
  isPlainObject,
  merge,
  metadataFor,
  optionAttributes,
  readAttribute,
  readText,
  Unreadable,
  unshadowed,
} from "../../../core/src/internal.js";
import { preview } from "../describe.js";

export interface OptionOrigin {
  readonly key: string;
  readonly value: string;
  /** Where the value came from. An object may have come from several places, of which the last wins. */
  readonly sources: string[];
  /** The places that set it too, and lost. */
  readonly overridden: string[];
}

/** Each option of an instance, with where its value came from. */
export function optionOrigins(binding: Binding): OptionOrigin[] {
  const layers = layersOf(binding);
  return Object.entries(binding.options).map(([key, actual]) => {
    const setting = layers.filter(([, layer]) => layer[key] !== undefined);
    const names = setting.map(([name]) => name);
    const value = preview(actual);
    const expected = setting.reduce((options, [, layer]) => merge(options, { [key]: layer[key] }), {} as Data)[key];
    // A plugin's option with no default is read by the plugin's own rules.
    const isAsRead = preview(expected) === value || (names.length > 0 && !(key in binding.definition.defaults));
    if (!isAsRead) return { key, value, sources: ["an earlier value, or its own code"], overridden: names };

    const lastWhole = setting.findLastIndex(([, layer]) => !isPlainObject(layer[key]));
    const first = isPlainObject(actual) ? lastWhole + 1 : lastWhole;
    return { key, value, sources: names.slice(first), overridden: names.slice(0, first) };
  });
}

/** In the order in which the core lays them over one another. */
function layersOf(binding: Binding): [source: string, layer: Data][] {
  const { name, definition, given, overrides, options, element } = binding;
  const metadata = metadataFor(unshadowed(element).getAttribute("class") ?? "", definition.classNames);
  const attributes = [...optionAttributes(name, Object.keys(options)).values()].sort(byRank);
  const layers: [string, unknown][] = [
    ["default", definition.defaults],
    ["code", given],
    ["class metadata", metadata && readText(metadata.text, definition.defaults)],
    ...attributes.map((attribute): [string, unknown] => [attribute.name, readAttribute(binding, attribute)]),
    ["option()", overrides],
  ];
  return layers.filter((entry): entry is [string, Data] => !!entry[1] && !(entry[1] instanceof Unreadable));
}
