import {
  announce,
  type Binding,
  type Data,
  FnbusError,
  metadataFor,
  readText,
  Unreadable,
  unshadowed,
  withoutMetadata,
} from "../../../core/src/internal.js";

// Kept as it was written: classList drops repeated words, such as the second `1,` in `{ a: 1, b: 1, c: 2 }`.
const classTexts = new WeakMap<Element, string>();

/** Reads `class="fn-counter { step: 2 }"`, the form of the old jQuery Metadata plugin. */
export function classMetadata(binding: Binding): Data | undefined {
  const { element, definition } = binding;
  const current = unshadowed(element).getAttribute("class");
  if (!current?.includes("{")) return undefined;
  const earlier = classTexts.get(element);
  const classText = earlier && keepsMetadata(current, earlier) ? earlier : current;
  classTexts.set(element, classText);

  const text = metadataFor(classText, definition.classNames)?.text;
  return text
    ? (readOrReport(binding, "class", text, readText(text, definition.defaults)) as Data | undefined)
    : undefined;
}

/** Whether each word of the earlier text's metadata is still there. Classes may have come and gone. */
function keepsMetadata(current: string, earlier: string): boolean {
  const accountedFor = `${current} ${withoutMetadata(earlier)}`.split(/\s+/);
  return earlier.split(/\s+/).every((word) => !word || accountedFor.includes(word));
}

/** Gives the value, unless it was unreadable. Options are read again at each change, and reported only at the first. */
export function readOrReport(binding: Binding, attribute: string, text: string, value: unknown): unknown {
  if (!(value instanceof Unreadable)) return value;
  if (!binding.instance) {
    announce(new FnbusError(`cannot read ${attribute}="${text.slice(0, 200)}": wanted ${value.wanted}.`, binding));
  }
  return undefined;
}
