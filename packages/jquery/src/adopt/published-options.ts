import {
  type Binding,
  byRank,
  type Data,
  isPlainObject,
  optionAttributes,
  readText,
  Unreadable,
  unshadowed,
} from "../../../core/src/internal.js";
import type { Library } from "../library.js";
import { readOrReport } from "../plugins/metadata.js";

type Members = Record<string, { prototype?: { options?: unknown }; _defaults?: unknown } | undefined>;

/** The defaults that a plugin shows: in the classic place, as a jQuery UI widget, or as its datepicker does. */
function publishedDefaults($: Library, name: string, plugin: object): Data {
  const statics = $ as unknown as Members & { ui?: Members };
  const places = [Reflect.get(plugin, "defaults"), statics.ui?.[name]?.prototype?.options, statics[name]?._defaults];
  return places.find(isPlainObject) ?? {};
}

/** Gives the reader of the attributes that the plugin's own defaults give a type to, and `adopt`'s do not. */
export function publishedOptionsReader($: Library, name: string, plugin: object): (binding: Binding) => Data {
  const models = publishedDefaults($, name, plugin);
  const attributes = [...optionAttributes(name, Object.keys(models)).values()].sort(byRank);

  return (binding) => {
    const options: Data = {};
    for (const { name: attribute, key } of attributes) {
      const text = unshadowed(binding.element).getAttribute(attribute);
      if (text === null || !key || key in binding.definition.defaults) continue;
      const value = readText(text, models[key], attribute);
      // Plugins write `axis: false` for an option that is not set.
      const isUnset = models[key] === false && value instanceof Unreadable;
      options[key] = isUnset ? text : readOrReport(binding, attribute, text, value);
    }
    return options;
  };
}
