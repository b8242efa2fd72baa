import { isolate } from "../events/report.js";
import { copy, type Data, isSameData, merge, nestPath } from "../options/data.js";
import { reportUnreadable, resolveOptions } from "../options/resolve.js";
import type { Binding } from "./binding.js";
import { bridge } from "./bridge.js";
import type { AnyBehaviour } from "./types.js";

/** `option(key, value)`: the highest layer. Keys may be dotted. */
export function overrideOptions(binding: Binding, values: Data): void {
  const patch: Data = {};
  for (const [path, value] of Object.entries(values)) merge(patch, nestPath(path, value));
  binding.overrides = merge(binding.overrides ?? {}, patch);
  apply(binding, merge(copy(binding.options), patch), Object.keys(patch));
}

/** Follows a changed attribute. If it cannot be read, the options stay as they are. */
export function attributeChanged(binding: Binding, name: string): void {
  // With no instance yet, its options are just being read.
  const attribute = binding.instance && binding.definition.optionPlan().byName.get(name);
  if (!attribute) return;
  let isReadable = true;
  const next = resolveOptions(binding, bridge?.options(binding), (owner, unreadableName, unreadable) => {
    // Any other was reported when it was set.
    if (unreadableName !== name) return;
    isReadable = false;
    reportUnreadable(owner, name, unreadable);
  });
  if (isReadable) apply(binding, next, attribute.key ? [attribute.key] : Object.keys({ ...binding.options, ...next }));
}

function apply(binding: Binding, next: Data, keys: string[]): void {
  const { options } = binding;
  const changes = keys
    .map((key) => ({ key, value: next[key], old: options[key] }))
    .filter(({ value, old }) => !isSameData(value, old));
  // All are set before any is told of, so that `optionChanged` never sees half of a change.
  for (const { key, value } of changes) options[key] = value;

  const instance = binding.instance as AnyBehaviour;
  for (const { key, value, old } of changes) {
    if (!binding.isSetUp) return;
    isolate(() => instance.optionChanged?.(key, value, old), binding, "optionChanged");
    instance.emit("option_changed", { instance, key, value, old });
  }
}
