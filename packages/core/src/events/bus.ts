import { busListeners, type ListenOptions, listenOnBus } from "./bus-listener.js";
import { BusEvent } from "./event.js";
import { link } from "./link.js";
import type { Handler } from "./listener.js";
import { hasNamespaces, parseName, parsePatterns } from "./name.js";
import { publish } from "./publish.js";

export interface EmitOptions {
  /** Default: `document`. */
  target?: EventTarget;
}

// `off` reaches these alone: scopes, links and fnbus itself remove their own listeners.
const appHandlers = new WeakSet<object>();

export const bus = {
  on(names: string, handler: Handler, options?: ListenOptions): () => void {
    const stop = listenOnBus(names, handler, undefined, options);
    appHandlers.add(handler);
    return stop;
  },

  off(names: string, handler?: Handler): void {
    for (const wanted of parsePatterns(names)) {
      for (const listener of busListeners()) {
        const isNamed = (!wanted.type || wanted.type === listener.name.type) && hasNamespaces(listener.name, wanted);
        const matchesHandler =
          !listener.scope && (handler ? handler === listener.handler : appHandlers.has(listener.handler));
        if (isNamed && matchesHandler) listener.remove();
      }
    }
  },

  emit: (name: string, detail?: unknown, options?: EmitOptions): boolean =>
    publish(new BusEvent(parseName(name), options?.target ?? globalThis.document, detail)),

  link,
};
