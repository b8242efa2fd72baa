import { type Bridge, FnbusError, installBridge } from "../../core/src/internal.js";
import { isTwin } from "./events/bootstrap.js";
import { deliver } from "./events/deliver.js";
import { followListeners, listenedTypes } from "./events/listeners.js";
import { followTriggers } from "./events/trigger.js";
import type { TriggeredEvent } from "./events/triggered-event.js";
import { type Library, libraries } from "./library.js";
import { followRemovals, isPutAside, noteRemoval } from "./removal.js";

const bridge: Bridge = {
  ready(callback) {
    const page = libraries[0]?.(document);
    // The slim jQuery 4 sets its global before it has `ready`.
    if (page?.ready) page.ready(callback);
    else document.addEventListener("DOMContentLoaded", callback, { once: true });
  },
  hears: (type) => listenedTypes.has(type),
  deliver(event) {
    for (const $ of libraries) if ($ !== (event as Partial<TriggeredEvent>).sender) deliver($, event);
  },
  repeats: isTwin,
  left: noteRemoval,
  keeps: isPutAside,
  options: () => undefined,
  defined() {},
  bound() {},
  unbound() {},
};

export function isJQuery(value: unknown): value is JQueryStatic {
  return typeof value === "function" && typeof (value as Partial<JQueryStatic>).fn?.jquery === "string";
}

/** Joins a jQuery to the bus, and makes every behaviour a plugin of it. Call it once for each copy of jQuery. */
export function useJQuery(jQuery: JQueryStatic): void {
  if (!isJQuery(jQuery)) throw new FnbusError(`useJQuery needs jQuery itself, and got ${typeof jQuery}.`);
  const $ = jQuery as unknown as Library;
  if (libraries.includes($)) return;
  libraries.push($);

  followRemovals($, followListeners($));
  followTriggers($);
  installBridge(bridge);
}
