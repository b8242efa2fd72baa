import type { Core } from "../core.js";
import { nameOf } from "../describe.js";
import type { Trace, Tracer } from "./tracer.js";
import { wrap } from "./wrap.js";

interface Handle {
  readonly type: string;
  /** `false` on the listeners that jQuery adds for itself. */
  readonly namespace: string | false;
  readonly selector?: string;
  readonly handler: { readonly name: string };
}

interface LibraryEvent {
  readonly type: string;
  readonly originalEvent?: object;
  readonly delegateTarget?: EventTarget;
  preventDefault(): void;
}

interface Library {
  _data(target: EventTarget, key: "events"): Record<string, Handle[]> | undefined;
  Event: { prototype: LibraryEvent };
  event: Record<"add" | "remove", () => void> & { dispatch(event: object): unknown };
}

/** Watches jQuery's listeners, those that were there before it too. */
export class JQueryWatch {
  readonly #core: Core;
  readonly #tracer: Tracer;
  readonly #signal: AbortSignal;
  readonly #onChange: () => void;
  readonly #libraries = new Set<Library>();

  constructor(core: Core, tracer: Tracer, signal: AbortSignal, onChange: () => void) {
    this.#core = core;
    this.#tracer = tracer;
    this.#signal = signal;
    this.#onChange = onChange;
  }

  /** Looks for jQuery, which may be loaded after the inspector. */
  find(): void {
    const $ = (this.#core.jQuery ?? (window as { jQuery?: unknown }).jQuery) as Library | undefined;
    if (!$?._data || this.#libraries.has($)) return;
    this.#libraries.add($);
    this.#watch($);
  }

  namesOn(target: EventTarget): string[] {
    this.find();
    return [...this.#libraries]
      .flatMap(($) => Object.values($._data(target, "events") ?? {}).flat())
      .map(({ type, namespace }) => (namespace ? `${type}.${namespace}` : type));
  }

  #watch($: Library): void {
    const tracer = this.#tracer;
    const signal = this.#signal;
    const { prototype } = $.Event;

    // jQuery, and the bridge, set `handleObj` just before each listener runs. So no listener has to be wrapped.
    const handles = new WeakMap<object, Handle>();
    const record = (event: LibraryEvent, handle: Handle) => this.#record(event, handle);
    Object.defineProperty(prototype, "handleObj", {
      configurable: true,
      get() {
        return handles.get(this);
      },
      set(handle: Handle) {
        handles.set(this, handle);
        if (handle?.handler && handle.namespace !== false) record(this, handle);
      },
    });
    signal.addEventListener("abort", () => Reflect.deleteProperty(prototype, "handleObj"));

    wrap(prototype, "preventDefault", signal, (proceed, event) => {
      tracer.cancelled(tracer.known(event));
      return proceed();
    });
    wrap($.event, "dispatch", signal, (proceed, _, [event]) =>
      tracer.known(event) ? tracer.during(event, proceed) : proceed(),
    );
    for (const method of ["add", "remove"] as const) {
      wrap($.event, method, signal, (proceed) => {
        this.#onChange();
        return proceed();
      });
    }
  }

  #record(event: LibraryEvent, { handler, selector }: Handle): void {
    const trace = this.#traceOf(event);
    const place = `${nameOf(event.delegateTarget)}${selector ? ` for "${selector}"` : ""}`;
    if (trace) this.#tracer.heard(trace, { kind: "jQuery", who: `${handler.name || "a listener"} on ${place}` });
  }

  /** The event was triggered, or wraps a native one, or is the bridge's view of the one on the bus. */
  #traceOf(event: LibraryEvent): Trace | undefined {
    const tracer = this.#tracer;
    const own = tracer.known(event) ?? (event.originalEvent && tracer.of(event.originalEvent));
    return own ?? (this.#core.chain.at(-1)?.type === event.type ? tracer.innermost() : undefined);
  }
}
