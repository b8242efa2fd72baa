import { Cache } from "../cache.js";
import { FnbusError } from "../errors.js";

/** `type.namespace`, taken apart. */
export interface EventName {
  readonly text: string;
  readonly type: string;
  readonly namespace: string;
  readonly namespaces: readonly string[];
}

/** Whether an event can be sent under this name. */
export function isEventName(text: unknown): text is string {
  return typeof text === "string" && /^[^\s.*]\S*$/.test(text);
}

function takeApart(text: string): EventName {
  const [type = "", ...namespaces] = text.split(".");
  return { text, type, namespace: namespaces.join("."), namespaces };
}

function refuse(text: unknown): never {
  throw new FnbusError(`"${text}" is no event name. Write "type" or "type.namespace".`);
}

const names = new Cache((text) => (isEventName(text) ? takeApart(text) : refuse(text)));
const patterns = new Cache((text) =>
  typeof text === "string" ? text.trim().split(/\s+/).map(takeApart) : refuse(text),
);

/** The name of an event that is sent. */
export function parseName(text: string): EventName {
  return names.obtain(text);
}

/** What is listened for: one name or several with spaces between them, `*`, or (to stop listening) `.namespace`. */
export function parsePatterns(text: string): readonly EventName[] {
  return patterns.obtain(text);
}

/** Subscribes once for each name, and gives the function that undoes it all. */
export function forEachName(text: string, subscribe: (name: EventName) => { remove(): void }): () => void {
  const listeners = parsePatterns(text).map(subscribe);
  return () => {
    for (const listener of listeners) listener.remove();
  };
}

export function hasNamespaces(name: EventName, wanted: EventName): boolean {
  return wanted.namespaces.every((namespace) => name.namespaces.includes(namespace));
}

/** jQuery's rule, but for one thing: a listener with no namespace hears every event of its type. */
export function hears(listener: EventName, event: EventName): boolean {
  return !listener.namespace || listener.namespace === event.namespace || hasNamespaces(listener, event);
}
