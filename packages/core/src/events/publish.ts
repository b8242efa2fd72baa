import { isElement, parentOf } from "../dom.js";
import { FnbusError } from "../errors.js";
import { withItem } from "../lists.js";
import { stateOf } from "../state.js";
import { emitter } from "./emitter.js";
import { BusEvent } from "./event.js";
import { eventBridge } from "./event-bridge.js";
import { type EventName, hears, parseName } from "./name.js";
import { dispatchMirror } from "./native.js";
import type { Scope } from "./scope.js";

/** A listener on one target, as delivery sees it. */
export interface Receiver {
  readonly name: EventName;
  readonly target: EventTarget;
  readonly scope: Scope | undefined;
  receive(event: BusEvent): void;
}

declare module "../state.js" {
  interface State {
    listeners?: Receiver[];
  }
}

/** Who gets an event besides the bus. Whoever has had it from its sender is left out. */
export interface Audience {
  /** The listeners on the target and above it. */
  readonly targets?: boolean;
  readonly bridge?: boolean;
  readonly native?: boolean;
}

export const EVERYONE: Audience = { targets: true, bridge: true, native: true };
export const ALL_BUT_NATIVE: Audience = { targets: true, bridge: true, native: false };

// Chromium silently drops native listeners that are nested more than about 40 deep.
export const MAX_EVENT_DEPTH = 32;

/** Every type that was ever listened for on a target. Any other need not walk up the tree. */
export const typesOnTargets = new Set<string>();

/** The events that are being delivered, outermost first. */
export const chain: BusEvent[] = [];
let loop: FnbusError | undefined;

/** Errors that a `failed` event has carried. Whoever catches one of them need not tell of it again. */
export const announced = new WeakSet<object>();

/** Delivers an event to the bus, then to listeners on targets, jQuery and native listeners. Gives `false` if it was cancelled. */
export function publish(event: BusEvent, audience: Audience = EVERYONE): boolean {
  if (chain.length >= MAX_EVENT_DEPTH) loop ??= loopError(event);
  // Nothing is delivered until the loop has unwound: one that branches would otherwise run 2^32 times.
  if (loop) return false;

  if (event.type === "failed") {
    const error = (event.detail as { error?: unknown } | undefined)?.error;
    if (error instanceof Object) announced.add(error);
  }

  const listeners = audience.targets && typesOnTargets.has(event.type) ? listenersAbove(event) : undefined;
  chain.push(event);
  try {
    emitter.emit(event.type, event);
    if (listeners) deliverTo(listeners, event);
    if (event.target && audience.bridge) eventBridge?.deliver(event);
    if (event.target && audience.native) dispatchMirror(event);
  } finally {
    chain.pop();
  }

  if (loop && chain.length === 0) {
    const error = loop;
    loop = undefined;
    announce(error);
  }
  return !event.defaultPrevented;
}

/** Like `publish`, but listeners may hold the event with `waitUntil`. If one does, the answer is a promise. */
export function publishHoldable(event: BusEvent, audience?: Audience): boolean | Promise<boolean> {
  const holds: PromiseLike<unknown>[] = [];
  event.holds = holds;
  const allowed = publish(event, audience);
  event.holds = undefined;
  if (holds.length === 0) return allowed;

  const rejectOnFalse = async (hold: PromiseLike<unknown>) => (await hold) !== false || Promise.reject();
  const verdict = Promise.all(holds.map(rejectOnFalse)).then(
    () => true,
    () => false,
  );
  return allowed && verdict;
}

/** Whether a `failed` event is being delivered. A listener of it that fails must not be told of itself without end. */
export function isDeliveringFailure(): boolean {
  return chain.some((event) => event.type === "failed");
}

/** Tells the console, through `reportError`, and the bus, through `failed`. */
export function announce(error: FnbusError, consoleOnly = isDeliveringFailure()): void {
  (globalThis.reportError ?? console.error)(error);
  if (consoleOnly) return;
  const { behaviour: name, element } = error;
  const eventName = parseName(name ? `failed.${name}` : "failed");
  publish(new BusEvent(eventName, element ?? globalThis.document, { error, name, element }));
}

// Found before any listener runs, as the DOM fixes an event's path, so that a listener may move the target.
function listenersAbove({ name, target }: BusEvent): Receiver[] | undefined {
  let found: Receiver[] | undefined;
  for (let stop: EventTarget | null = target; stop; stop = parentOf(stop)) {
    const listeners = stateOf(stop)?.listeners;
    if (!listeners) continue;
    for (const listener of listeners) {
      if (listener.name.type === name.type && hears(listener.name, name)) found = withItem(found, listener);
    }
  }
  return found;
}

function deliverTo(listeners: Receiver[], event: BusEvent): void {
  let stop = event.target;
  for (const listener of listeners) {
    if (listener.target !== stop && !event.bubbles) break;
    stop = event.currentTarget = listener.target;
    listener.receive(event);
  }
  event.currentTarget = null;
}

function loopError(event: BusEvent): FnbusError {
  const names = [...chain, event].map(({ name }) => name.text).join(" -> ");
  return new FnbusError(`a loop of events was stopped at depth ${MAX_EVENT_DEPTH}. Break this chain: ${names}`, {
    element: isElement(event.target) ? event.target : undefined,
  });
}
