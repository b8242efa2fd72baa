import { startedRoots } from "../binding/roots.js";
import { count } from "./audience.js";
import { BusEvent } from "./event.js";
import { type EventName, parseName } from "./name.js";
import { isMirror } from "./native.js";
import { ALL_BUT_NATIVE, publish } from "./publish.js";

const wantedNames = new Map<string, number>();

/**
 * Brings native events of this name to the bus while someone wants them; `change` is 1 or -1.
 * The DOM has no wildcard listener, so only names that a listener spells out can be heard.
 */
export function wantNative(name: EventName, change: 1 | -1): void {
  if (typeof document === "undefined" || name.type === "*") return;
  const texts = new Set([name.type, name.text, ...name.namespaces.map((namespace) => `${name.type}.${namespace}`)]);
  for (const text of texts) {
    const wanted = count(wantedNames, text, change) > 0;
    for (const target of [window, ...startedRoots()]) {
      if (target !== document) target[wanted ? "addEventListener" : "removeEventListener"](text, relay, true);
    }
  }
}

/** Events that are not composed never leave their shadow root, so the relay listens there too. */
export function relayFrom(root: ShadowRoot, wanted: boolean): void {
  for (const text of wantedNames.keys()) root[wanted ? "addEventListener" : "removeEventListener"](text, relay, true);
}

function relay(event: Event): void {
  if (isMirror(event) || (event.composed && event.currentTarget instanceof ShadowRoot)) return;
  const name = parseName(event.type);
  const target = event.composedPath()[0] as EventTarget;
  if (!event.bubbles && !name.namespace && target instanceof Element) return;

  const relayed = new BusEvent(name, target, (event as CustomEvent).detail, event);
  relayed.bubbles = event.bubbles;
  // Behaviours and jQuery listen natively for a bare type, so they get that straight from the DOM.
  publish(relayed, name.namespace ? ALL_BUT_NATIVE : {});
}
