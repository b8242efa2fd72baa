import { startedRoots } from "../roots.js";
import { BusEvent } from "./event.js";
import { eventBridge } from "./event-bridge.js";
import { type EventName, isEventName, parseName } from "./name.js";
import { isMirror } from "./native.js";
import { ALL_BUT_NATIVE, publish } from "./publish.js";

const wantedNames = new Map<string, number>();

/**
 * Brings native events of this name to the bus while someone wants them; `change` is 1 or -1.
 * The DOM has no wildcard listener, so only names that a listener spells out can be heard.
 */
export function wantNative(name: EventName, change: 1 | -1): void {
  if (typeof document === "undefined" || name.type === "*") return;
  // `shown.bs.modal.mine` stands for its type with any one of its namespaces, or with the first few.
  const texts = new Set([name.type]);
  let start = name.type;
  for (const namespace of name.namespaces) {
    start += `.${namespace}`;
    texts.add(start).add(`${name.type}.${namespace}`);
  }
  for (const text of texts) wantNativeText(text, change);
}

/** The same for one exact name. */
export function wantNativeText(text: string, change: 1 | -1): void {
  const count = (wantedNames.get(text) ?? 0) + change;
  if (count > 0) wantedNames.set(text, count);
  else wantedNames.delete(text);
  for (const target of [window, ...startedRoots()]) if (target !== document) listen(target, text, count > 0);
}

/** Events that are not composed never leave their shadow root, so the relay listens there too. */
export function relayFrom(root: ShadowRoot, wanted: boolean): void {
  for (const text of wantedNames.keys()) listen(root, text, wanted);
}

function listen(target: EventTarget, text: string, wanted: boolean): void {
  target[wanted ? "addEventListener" : "removeEventListener"](text, relay, true);
}

export function relay(event: Event): void {
  if (isMirror(event)) return;
  const path = event.composedPath();
  // An event may pass several places where this listens. The outermost takes it.
  if (event.currentTarget !== path.at(-1) || !isEventName(event.type) || eventBridge?.repeats(event)) return;
  const name = parseName(event.type);
  const target = path[0] as EventTarget;
  if (!event.bubbles && !name.namespace && target instanceof Element) return;

  const relayed = new BusEvent(name, target, (event as CustomEvent).detail, event);
  relayed.bubbles = event.bubbles;
  // Behaviours and jQuery listen natively for a bare type, so they get that straight from the DOM.
  publish(relayed, name.namespace ? ALL_BUT_NATIVE : {});
}
