import type { BusEvent } from "../../../core/src/internal.js";
import type { Core } from "../core.js";
import { nameOf, preview } from "../describe.js";
import type { Entry, Hearing, Timeline } from "./timeline.js";

const MAX_HEARINGS = 50;

/** What is known of an event while it lives. A fnbus event shares one with its native and jQuery forms. */
export interface Trace {
  readonly entry: Entry;
  readonly cause: Trace | undefined;
  /** The native or jQuery event that was under way when this one began. */
  readonly enclosing: object | undefined;
  isListed: boolean;
  /** The listener that is running. The end of a native or jQuery one cannot be seen, so it has a test. */
  current?: { hearing: Hearing; isRunning(): boolean };
}

/** Turns what the watchers see into the timeline's entries. */
export class Tracer {
  readonly #core: Core;
  readonly #timeline: Timeline;
  readonly #isOwn: (target: EventTarget | undefined) => boolean;
  readonly #traces = new WeakMap<object, Trace>();
  #foreign: { event: object; within: Event | undefined } | undefined;

  constructor(core: Core, timeline: Timeline, isOwn: (target: EventTarget | undefined) => boolean) {
    this.#core = core;
    this.#timeline = timeline;
    this.#isOwn = isOwn;
  }

  /** An event is on the bus. */
  published(event: BusEvent): void {
    const { chain } = this.#core;
    const original = event.originalEvent;
    const outer = this.#traces.get(chain[chain.length - 2] as object);
    const enclosing = this.#enclosingEvent();
    const hasCauseBetween = enclosing && enclosing !== outer?.enclosing && enclosing !== original;
    const cause = (hasCauseBetween && this.of(enclosing)) || outer;
    const origin = original && (original instanceof Event ? "native" : "jQuery");

    const trace = this.#newTrace(event.name.text, event.target, preview(event.detail), origin, cause);
    const { outcome, because } = Object(event.type === "decided" && event.detail);
    if (outcome && because) trace.entry.verdict = `${outcome}, because ${because}`;
    this.#traces.set(event, trace);
    if (original) this.#traces.set(original, trace);
    if (!this.#isOwn(event.target)) this.#addToTimeline(trace);
  }

  /** A native event gets a trace on demand, and is listed only once it has caused something. */
  of(event: object): Trace | undefined {
    if (this.#traces.has(event) || !(event instanceof Event) || this.#core.isMirror(event)) return this.known(event);
    const target = event.composedPath()[0];
    if (this.#isOwn(target)) return undefined;
    const detail = event instanceof CustomEvent ? preview(event.detail) : undefined;
    const trace = this.#newTrace(event.type, target, detail, "native", this.innermost());
    trace.entry.cancelled = event.defaultPrevented;
    this.#traces.set(event, trace);
    return trace;
  }

  known(event: object): Trace | undefined {
    if (!this.#traces.has(event) && this.#core.isMirror(event)) {
      const mirrored = this.#core.chain.findLast(({ name }) => name.text === (event as Event).type);
      const trace = mirrored && this.#traces.get(mirrored);
      if (trace) this.#traces.set(event, trace);
    }
    return this.#traces.get(event);
  }

  /** The event that the bus is delivering. */
  innermost(): Trace | undefined {
    return this.#traces.get(this.#core.chain.at(-1) as object);
  }

  /** Runs listeners of a native or jQuery event. What they emit has that event for its cause. */
  during<Result>(event: object, run: () => Result): Result {
    const outer = this.#foreign;
    this.#foreign = { event, within: window.event };
    try {
      return run();
    } finally {
      this.#foreign = outer;
    }
  }

  /** A listener is about to run. By default it is taken to run until the DOM moves on to another target or event. */
  heard(trace: Trace, hearing: Hearing, isRunning = whileSameListenerTarget()): void {
    const { entry } = trace;
    if (entry.hearings.length < MAX_HEARINGS) entry.hearings.push(hearing);
    else entry.unlisted++;
    trace.current = { hearing, isRunning };
    this.#timeline.changed(entry);
  }

  /** Only the first to cancel is named: after that, the core itself copies the verdict from form to form. */
  cancelled(trace: Trace | undefined): void {
    if (!trace || trace.entry.cancelled) return;
    trace.entry.cancelled = true;
    this.#runningListener(trace).cancelled = true;
    this.#timeline.changed(trace.entry);
  }

  held(trace: Trace | undefined, promise: Promise<unknown>): void {
    if (!trace) return;
    const hearing = this.#runningListener(trace);
    hearing.hold = "holds";
    watchHold(promise, hearing, trace.entry, this.#timeline);
  }

  /** Whoever is acting on the event now. It is listed even if the list is full. */
  #runningListener(trace: Trace): Hearing {
    if (!trace.current?.isRunning()) {
      const place = window.event?.currentTarget;
      this.heard(trace, { kind: "native", who: `a listener${place ? ` on ${nameOf(place)}` : ""}` });
    }
    const { entry } = trace;
    const hearing = trace.current?.hearing as Hearing;
    if (!entry.hearings.includes(hearing)) {
      entry.hearings.push(hearing);
      entry.unlisted--;
    }
    return hearing;
  }

  // `window.event` alone would do, but it is not set in a shadow root, nor for what jQuery triggers.
  #enclosingEvent(): object | undefined {
    const foreign = this.#foreign;
    return foreign && foreign.within === window.event ? foreign.event : window.event;
  }

  #newTrace(
    name: string,
    target: EventTarget | undefined,
    detail: string | undefined,
    origin: Entry["origin"],
    cause: Trace | undefined,
  ): Trace {
    const entry: Entry = {
      name,
      time: Date.now(),
      targetName: nameOf(target),
      target: target && new WeakRef(target),
      detail: detail === "undefined" || detail === "null" ? undefined : detail,
      origin,
      cause: cause?.entry,
      depth: cause ? cause.entry.depth + 1 : 0,
      hearings: [],
      unlisted: 0,
      cancelled: false,
      version: 0,
    };
    return { entry, cause, enclosing: this.#enclosingEvent(), isListed: false };
  }

  #addToTimeline(trace: Trace | undefined): void {
    if (!trace || trace.isListed) return;
    trace.isListed = true;
    this.#addToTimeline(trace.cause);
    this.#timeline.add(trace.entry);
  }
}

function whileSameListenerTarget(): () => boolean {
  const { event } = window;
  const place = event?.currentTarget;
  return () => window.event === event && event?.currentTarget === place;
}

// A function of its own, so that a promise which never settles holds on to no event.
function watchHold(promise: Promise<unknown>, hearing: Hearing, entry: Entry, timeline: Timeline): void {
  const end = (isAllowed: boolean) => {
    if (hearing.hold !== "refused") hearing.hold = isAllowed ? "released" : "refused";
    timeline.changed(entry);
  };
  promise.then(
    (value) => end(value !== false),
    () => end(false),
  );
  timeline.changed(entry);
}
