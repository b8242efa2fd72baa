import type { EventName } from "../../../core/src/internal.js";
import { libraries } from "../library.js";
import { skipsEvent } from "../skipped.js";
import type { TriggeredEvent } from "./triggered-event.js";

/** jQuery's global ajax events. They tell of one copy's requests, so they are of no use to another copy. */
export function isAjaxEvent({ type }: EventName): boolean {
  return /^ajax(Start|Send|Success|Error|Complete|Stop)$/.test(type);
}

/**
 * Whether a jQuery that the bridge cannot hold back might hear the event's native form. Every jQuery marks what it
 * listens on with a property that starts with its expando.
 */
export function mayReachOtherCopy(event: TriggeredEvent): boolean {
  const expandos = libraries.filter(($) => !skipsEvent($, event.name)).map(({ expando }) => expando);
  const isOtherCopysMark = (key: string) => /^jQuery\d+$/.test(key) && !expandos.some((own) => key.startsWith(own));
  return event.composedPath().some((target) => Object.getOwnPropertyNames(target).some(isOtherCopysMark));
}
