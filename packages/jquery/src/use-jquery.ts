import { type Bridge, FnbusError, installBridge, merge } from "../../core/src/internal.js";
import { isTwin } from "./events/bootstrap.js";
import { deliver } from "./events/deliver.js";
import { followListeners, listenedTypes } from "./events/listeners.js";
import { followTriggers } from "./events/trigger.js";
import type { TriggeredEvent } from "./events/triggered-event.js";
import { type Library, libraries } from "./library.js";
import { noteDeclaredOptions, startCallbacks } from "./plugins/callbacks.js";
import { definePlugin } from "./plugins/from-spec.js";
import { applyEarlyDefaults, installGeneralForms, installPlugin } from "./plugins/install.js";
import { exposeInstances } from "./plugins/instance-data.js";
import { classMetadata } from "./plugins/metadata.js";
import { followOwners, removeOwnedListeners } from "./plugins/owned-listeners.js";
import { traitsOf } from "./plugins/traits.js";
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
  options(binding) {
    const published = traitsOf(binding.definition).markupOptions?.(binding);
    return published ? merge(published, classMetadata(binding)) : classMetadata(binding);
  },
  defined(definition) {
    noteDeclaredOptions(definition);
    applyEarlyDefaults(definition);
    for (const $ of libraries) installPlugin($, definition.name);
  },
  bound: startCallbacks,
  unbound: removeOwnedListeners,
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
  followOwners($);
  exposeInstances($);
  installGeneralForms($);
  $.plugin ??= definePlugin.bind(undefined, $) as JQueryStatic["plugin"];
  installBridge(bridge);
}
