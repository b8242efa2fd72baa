// The one record of what has been written over the page's markup. Behaviours that change the same attribute share it,
// so they agree on what it was, and may end in any order.
import { readValue, writeValue } from "./access.js";

interface Entry {
  written: string | null;
  /** One for each holder, oldest first, with the value that it wrote over. */
  readonly layers: { readonly holder: object; beneath: string | null }[];
}

const ledger = new WeakMap<Element, Map<string, Entry>>();

export function hold(holder: object, element: Element, name: string, value: string | null): void {
  const entries = ledger.get(element) ?? new Map<string, Entry>();
  const entry = entries.get(name) ?? { written: null, layers: [] };
  ledger.set(element, entries.set(name, entry));
  if (!entry.layers.some((layer) => layer.holder === holder)) {
    entry.layers.push({ holder, beneath: readValue(element, name) });
  }
  write(entry, element, name, value);
}

export function release(holder: object, element: Element, name: string): void {
  const entries = ledger.get(element);
  const entry = entries?.get(name);
  const layer = entry?.layers.find((each) => each.holder === holder);
  if (!entry || !layer) return;
  const index = entry.layers.indexOf(layer);
  entry.layers.splice(index, 1);
  const above = entry.layers[index];
  if (above) above.beneath = layer.beneath;
  else write(entry, element, name, layer.beneath);
  if (entry.layers.length === 0) entries?.delete(name);
}

/** Whether other code, such as a morph, has changed a value that is held. */
export function isOverwritten(element: Element, name: string): boolean {
  const entry = ledger.get(element)?.get(name);
  return !!entry && readValue(element, name) !== entry.written;
}

/** If other code has changed the value, that becomes the one to go back to. */
export function acceptOverwrite(element: Element, name: string): void {
  const entry = ledger.get(element)?.get(name);
  if (!entry || !isOverwritten(element, name)) return;
  entry.written = readValue(element, name);
  for (const layer of entry.layers) layer.beneath = entry.written;
}

/** The value as the page gave it, whatever behaviours have written over it. */
export function authored(element: Element, name: string): string | null {
  const oldest = ledger.get(element)?.get(name)?.layers[0];
  return oldest && !isOverwritten(element, name) ? oldest.beneath : readValue(element, name);
}

function write(entry: Entry, element: Element, name: string, value: string | null): void {
  writeValue(element, name, value);
  // A style reads back in its normal form.
  entry.written = readValue(element, name);
}
