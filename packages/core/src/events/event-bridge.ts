import type { BusEvent } from "./event.js";

/** What the bus asks of a library with events of its own. */
export interface EventBridge {
  /** Hands the event to the library's listeners. */
  deliver(event: BusEvent): void;
  /** Whether a native event only repeats what the library has just sent, and the bus has had. */
  repeats(event: Event): boolean;
}

export let eventBridge: EventBridge | undefined;

export function setEventBridge(next: EventBridge): void {
  eventBridge = next;
}
