import { isMirror, parseName, wantNativeText } from "../../../core/src/internal.js";
import { isInPage, type Library } from "../library.js";
import { skipsEvent } from "../skipped.js";
import { isNativeType } from "./native-types.js";

/** Every type that a jQuery listener has ever asked for. */
export const listenedTypes = new Set<string>();

/**
 * Follows jQuery's listeners, those that it has already too. Gives the function to call when it has dropped an
 * element's listeners without removing them one by one.
 */
export function followListeners($: Library): (target: EventTarget) => void {
  const wantedBy = new WeakMap<EventTarget, Set<string>>();

  const syncWanted = (target: EventTarget): void => {
    const before = wantedBy.get(target);
    const now = namespacedNames($, target);
    for (const text of now) if (!before?.delete(text)) wantNativeText(text, 1);
    for (const text of before ?? []) wantNativeText(text, -1);
    if (now.size > 0) wantedBy.set(target, now);
    else wantedBy.delete(target);
  };
  const syncIfWanting = (target: EventTarget): void => {
    if (wantedBy.has(target)) syncWanted(target);
  };

  const { add, remove, dispatch } = $.event;
  $.event.add = function (target, types, ...rest) {
    add.call(this, target, types, ...rest);
    if (!isInPage(target)) return;
    let isNamespaced = false;
    for (const text of String(types).split(/\s+/)) {
      const [type = "", namespace] = text.split(".");
      listenedTypes.add(type);
      // A clone's listeners come with their namespace in the record, not in the name.
      isNamespaced ||= Boolean(namespace ?? (rest[0] as { namespace?: string }).namespace) && isRelayed(type);
    }
    if (isNamespaced) syncWanted(target);
  };
  $.event.remove = function (target, ...rest) {
    remove.call(this, target, ...rest);
    syncIfWanting(target);
  };
  $.event.dispatch = function (...args) {
    const [event] = args;
    const wasDelivered = isMirror(event) && !skipsEvent($, parseName((event as Event).type));
    return wasDelivered ? undefined : dispatch.apply(this, args);
  };

  for (const target of [window, document, ...document.querySelectorAll("*")]) {
    const events = $._data(target, "events");
    if (!events) continue;
    for (const type in events) listenedTypes.add(type);
    syncWanted(target);
  }
  return syncIfWanting;
}

// Widgets give their `click` and `remove` listeners a namespace each, by the thousand, and only to unbind them by.
function isRelayed(type: string): boolean {
  return type !== "remove" && !isNativeType(type);
}

/** The native events that a target's listeners stand for. jQuery itself listens for the bare types alone. */
function namespacedNames($: Library, target: EventTarget): Set<string> {
  const names = new Set<string>();
  for (const [type, handles] of Object.entries($._data(target, "events") ?? {})) {
    if (!isRelayed(type)) continue;
    for (const { namespace } of handles) {
      if (!namespace) continue;
      // jQuery has sorted the namespaces, so the order that they were written in is lost.
      const parts = namespace.split(".");
      for (const part of [...parts, namespace, parts.reverse().join(".")]) names.add(`${type}.${part}`);
    }
  }
  return names;
}
