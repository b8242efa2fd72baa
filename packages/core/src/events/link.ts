import { listenOnBus } from "./bus-listener.js";
import { BusEvent } from "./event.js";
import { isEventName, parseName } from "./name.js";
import { publish } from "./publish.js";

type Wildcard = (type: PropertyKey, payload: unknown) => void;

/** The part of a mitt emitter that `bus.link` uses. */
export interface MittLike {
  all: { get(type: never): unknown };
  on(type: "*", handler: Wildcard): void;
  off(type: "*", handler: Wildcard): void;
  emit(type: never, payload: never): void;
}

const links = new WeakMap<MittLike, () => void>();

export function link(other: MittLike): () => void {
  const existing = links.get(other);
  if (existing) return existing;

  const cameIn = new WeakSet<BusEvent>();
  let goingOut: BusEvent | undefined;

  const takeIn: Wildcard = (name, payload) => {
    const isEcho = name === goingOut?.name.text && Object.is(payload, goingOut.detail);
    // mitt takes any key; the bus has no name for a symbol or a phrase.
    if (isEcho || !isEventName(name)) return;
    const event = new BusEvent(parseName(name), globalThis.document, payload);
    cameIn.add(event);
    publish(event);
  };

  const sendOut = (event: BusEvent): void => {
    if (cameIn.has(event)) return;
    const outer = goingOut;
    goingOut = event;
    try {
      other.emit(event.name.text as never, event.detail as never);
      // Called directly, since a second emit would reach the emitter's wildcard handlers twice.
      const bare = event.namespace ? (other.all.get(event.type as never) as ((payload: unknown) => void)[]) : [];
      for (const handler of [...(bare ?? [])]) handler(event.detail);
    } finally {
      goingOut = outer;
    }
  };

  const stopSending = listenOnBus("*", sendOut);
  other.on("*", takeIn);
  const unlink = (): void => {
    if (links.get(other) === unlink) links.delete(other);
    stopSending();
    other.off("*", takeIn);
  };
  links.set(other, unlink);
  return unlink;
}
