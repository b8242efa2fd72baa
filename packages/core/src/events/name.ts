import { cached } from "../cache.js";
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

/** The name of an event that is sent. */
export const parseName = cached((text) => (isEventName(text) ? splitName(text) : throwBadName(text)));

/** What is listened for: one name or several with spaces between them, `*`, or (to stop listening) `.namespace`. */
export const parsePatterns = cached<readonly EventName[]>((text) =>
  typeof text === "string" ? text.trim().split(/\s+/).map(splitName) : throwBadName(text),
);

export function hasNamespaces(name: EventName, wanted: EventName): boolean {
  return wanted.namespaces.every((namespace) => name.namespaces.includes(namespace));
}

/** jQuery's rule, but for one thing: a listener with no namespace hears every event of its type. */
export function hears(listener: EventName, event: EventName): boolean {
  return !listener.namespace || listener.namespace === event.namespace || hasNamespaces(listener, event);
}
