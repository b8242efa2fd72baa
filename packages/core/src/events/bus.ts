import type { CheckedName, DetailOf, FnEvent } from "../types.js";
import { busListeners, type ListenOptions, listenOnBus } from "./bus-listener.js";
import { BusEvent } from "./event.js";
import { link, type MittLike } from "./link.js";
import { hasNamespaces, parseName, parsePatterns } from "./name.js";
import { publish } from "./publish.js";

export interface EmitOptions {
  /** Default: `document`. */
  target?: EventTarget;
}

type EmitArguments<Name extends string> =
  undefined extends DetailOf<Name>
    ? [detail?: DetailOf<Name>, options?: EmitOptions]
    : [detail: DetailOf<Name>, options?: EmitOptions];

export interface Bus {
  /** Listens for a name, for several with spaces between them, or for `"*"`. Gives the function that stops it. */
  on<Name extends string>(
    name: CheckedName<Name>,
    handler: (event: FnEvent<DetailOf<Name>>) => unknown,
    options?: ListenOptions,
  ): () => void;
  /** Removes listeners that `bus.on` added, by type, by namespace (`".mine"`) or by both. */
  off(name: string, handler?: (event: never) => unknown): void;
  /** Gives `false` if the event was cancelled. */
  emit<Name extends string>(name: Name, ...rest: EmitArguments<Name>): boolean;
  /** Joins a mitt emitter to the bus, both ways. Gives the function that parts them. */
  link(emitter: MittLike): () => void;
}

// `off` reaches these alone: behaviours, links and fnbus itself remove their own listeners.
const appHandlers = new WeakSet<object>();

export const bus: Bus = {
  on(names, handler, options) {
    const stop = listenOnBus(names, handler, undefined, options);
    appHandlers.add(handler);
    return stop;
  },

  off(names, handler) {
    for (const wanted of parsePatterns(names)) {
      for (const listener of busListeners()) {
        const isNamed = (!wanted.type || wanted.type === listener.name.type) && hasNamespaces(listener.name, wanted);
        const isMeant = !listener.scope && (handler ? handler === listener.handler : appHandlers.has(listener.handler));
        if (isNamed && isMeant) listener.remove();
      }
    }
  },

  emit: (name: string, detail?: unknown, options?: EmitOptions) =>
    publish(new BusEvent(parseName(name), options?.target ?? globalThis.document, detail)),

  link,
};
