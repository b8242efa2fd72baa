import { Cache } from "../cache.js";
import { FnbusError } from "../errors.js";

/** `type.namespace`, taken apart. */
export interface EventName {
  readonly text: string;
  readonly type: string;
  readonly namespace: string;
  readonly namespaces: readonly string[];
  /** A listener for it hears setups or teardowns. */
  readonly isLifecycle?: boolean;
}

/** Whether an event can be sent under this name. */
export function isEventName(text: unknown): text is string {
  return typeof text === "string" && /^[^\s.*]\S*$/.test(text);
}

function splitName(text: string): EventName {
  const [type = "", ...namespaces] = text.split(".");
  const isLifecycle = /^\*$|_(setup|teardown)$/.test(type);
  return { text, type, namespace: namespaces.join("."), namespaces, isLifecycle };
}

function throwBadName(text: unknown): never {
  throw new FnbusError(`"${text}" is no event name. Write "type" or "type.namespace".`);
}

const names = new Cache((text) => (isEventName(text) ? splitName(text) : throwBadName(text)));
const patterns = new Cache((text) =>
  typeof text === "string" ? text.trim().split(/\s+/).map(splitName) : throwBadName(text),
);

/** The name of an event that is sent. */
export function parseName(text: string): EventName {
  return names.getOrCompute(text);
}

/** What is listened for: one name or several with spaces between them, `*`, or (to stop listening) `.namespace`. */
export function parsePatterns(text: string): readonly EventName[] {
  return patterns.getOrCompute(text);
}

export function hasNamespaces(name: EventName, wanted: EventName): boolean {
  return wanted.namespaces.every((namespace) => name.namespaces.includes(namespace));
}

/** jQuery's rule, but for one thing: a listener with no namespace hears every event of its type. */
export function hears(listener: EventName, event: EventName): boolean {
  return !listener.namespace || listener.namespace === event.namespace || hasNamespaces(listener, event);
}
