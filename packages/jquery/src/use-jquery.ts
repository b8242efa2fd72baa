import { type Bridge, definitions, FnbusError, installBridge, merge } from "../../core/src/internal.js";
import { noteMove, unwrapBeforeReplacing } from "./adopt/wrappers.js";
import { isNativeRepeat } from "./events/bootstrap.js";
import { deliver } from "./events/deliver.js";
import { followListeners, listenedTypes } from "./events/listeners.js";
import { followTriggers } from "./events/trigger.js";
import type { TriggeredEvent } from "./events/triggered-event.js";
import { type Library, libraries } from "./library.js";
import { noteDeclaredOptions, startCallbacks } from "./plugins/callbacks.js";
import { definePlugin } from "./plugins/from-spec.js";
import { applyEarlyDefaults, installGeneralForms, updatePlugin } from "./plugins/install.js";
import { exposeInstances } from "./plugins/instance-data.js";
import { classMetadata } from "./plugins/metadata.js";
import { followOwners, removeOwnedListeners } from "./plugins/owned-listeners.js";
import { traitsOf } from "./plugins/traits.js";
import { followRemovals, isDetachedByJQuery, noteRemoval } from "./removal.js";
import { addSkipped, skipsEvent, skipsPlugin, type UseJQueryOptions } from "./skipped.js";

const bridge: Bridge = {
  ready(callback) {
    const page = libraries[0]?.(document);
    // The slim jQuery 4 sets its global before it has `ready`.
    if (page?.ready) page.ready(callback);
    else document.addEventListener("DOMContentLoaded", callback, { once: true });
  },
  hears: (type) => listenedTypes.has(type),
  deliver(event) {
    const { sender } = event as Partial<TriggeredEvent>;
    for (const $ of libraries) if ($ !== sender && !skipsEvent($, event.name)) deliver($, event);
  },
  repeats: isNativeRepeat,
  left(element) {
    noteRemoval(element);
    noteMove(element);
  },
  keeps: isDetachedByJQuery,
  options(binding) {
    const published = traitsOf(binding.definition).markupOptions?.(binding);
    return published ? merge(published, classMetadata(binding)) : classMetadata(binding);
  },
  defined(definition) {
    noteDeclaredOptions(definition);
    applyEarlyDefaults(definition);
    for (const $ of libraries) updatePlugin($, definition);
  },
  bound: startCallbacks,
  unbound: removeOwnedListeners,
};

export function isJQuery(value: unknown): value is JQueryStatic {
  return typeof value === "function" && typeof (value as Partial<JQueryStatic>).fn?.jquery === "string";
}

/**
 * Joins a jQuery to the bus, and makes every behaviour a plugin of it. Call it for each copy of jQuery.
 * A later call for the same copy adds to what is skipped.
 */
export function useJQuery(jQuery: JQueryStatic, options?: UseJQueryOptions): void;
export function useJQuery(jQuery: JQueryStatic): void;
export function useJQuery(jQuery: JQueryStatic, options: UseJQueryOptions = {}): void {
  if (!isJQuery(jQuery)) throw new FnbusError(`useJQuery needs jQuery itself, and got ${typeof jQuery}.`);
  const $ = jQuery as unknown as Library;
  // `copies.forEach(useJQuery)` passes an index.
  addSkipped($, typeof options === "number" ? {} : options);
  if (libraries.includes($)) {
    for (const definition of definitions.values()) if (skipsPlugin($, definition.name)) updatePlugin($, definition);
    return;
  }
  libraries.push($);

  followRemovals($, followListeners($));
  unwrapBeforeReplacing($);
  followTriggers($);
  followOwners($);
  exposeInstances($);
  installGeneralForms($);
  $.plugin ??= definePlugin.bind(undefined, $) as JQueryStatic["plugin"];
  installBridge(bridge);
}
