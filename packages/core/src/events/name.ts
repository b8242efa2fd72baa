import { Cache } from "../cache.js";
import { FnbusError } from "../errors.js";

/** `type.namespace`, taken apart. */
export interface EventName {
  readonly text: string;
  readonly type: string;
  readonly namespace: string;
  readonly namespaces: readonly string[];
}

const names = new Cache<EventName>((text) => {
  if (typeof text !== "string" || !/^\S+$/.test(text)) {
    throw new FnbusError(`"${text}" is no event name. Write "type" or "type.namespace".`);
  }
  const [type = "", ...namespaces] = text.split(".");
  return { text, type, namespace: namespaces.join("."), namespaces };
});

export function parseName(text: string): EventName {
  return names.obtain(text);
}

/** Subscribes once for each name in a space-separated list, and gives the function that undoes it all. */
export function forEachName(text: string, subscribe: (name: EventName) => { remove(): void }): () => void {
  const listeners = String(text)
    .trim()
    .split(/\s+/)
    .map((name) => subscribe(parseName(name)));
  return () => {
    for (const listener of listeners) listener.remove();
  };
}

export function hasNamespaces(name: EventName, wanted: EventName): boolean {
  return wanted.namespaces.every((namespace) => name.namespaces.includes(namespace));
}

/** jQuery's rule, but for one thing: a listener with no namespace hears every event of its type. */
export function hears(listener: EventName, event: EventName): boolean {
  return listener === event || !listener.namespace || hasNamespaces(listener, event);
}
