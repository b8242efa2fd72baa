import type { Core } from "../core.js";
import { nameOf } from "../describe.js";
import type { Tracer } from "./tracer.js";
import { wrap } from "./wrap.js";

interface Spy {
  readonly type: string;
  readonly listener: EventListenerOrEventListenerObject;
  readonly capture: boolean;
  readonly signal: AbortSignal | undefined;
  readonly record: EventListener;
}

type Options = AddEventListenerOptions | boolean | undefined;

/**
 * Watches the native listeners that are added, while it is open, for events that the browser does not send itself.
 * A listener is left as it is: a spy is added just before it, with the same options.
 */
export class NativeWatch {
  readonly #tracer: Tracer;
  readonly #spies = new WeakMap<EventTarget, Spy[]>();
  readonly #targets = new Set<WeakRef<EventTarget>>();
  readonly #add = EventTarget.prototype.addEventListener;
  readonly #remove = EventTarget.prototype.removeEventListener;

  constructor(core: Core, tracer: Tracer, signal: AbortSignal, onChange: () => void) {
    this.#tracer = tracer;
    signal.addEventListener("abort", () => this.#removeAll());

    wrap(EventTarget.prototype, "addEventListener", signal, (proceed, target, [type, listener, options]) => {
      const isForeign = listener && listener !== core.relay && !(listener instanceof core.Listener);
      // A bare `addEventListener(...)` has no `this`.
      if (isForeign && this.#addSpy(target ?? window, String(type), listener, options)) onChange();
      return proceed();
    });
    wrap(EventTarget.prototype, "removeEventListener", signal, (proceed, target, [type, listener, options]) => {
      const spy = this.#find(target ?? window, type, listener, options);
      if (spy) {
        this.#removeSpy(target ?? window, spy);
        onChange();
      }
      return proceed();
    });
    wrap(Event.prototype, "preventDefault", signal, (proceed, event) => {
      proceed();
      // A listener is needed: the core also cancels a native form before it sends it.
      if (event.defaultPrevented && event.currentTarget) tracer.cancelled(tracer.known(event));
    });
  }

  namesOn(target: EventTarget): string[] {
    return this.#spiesOn(target).map(({ type }) => type);
  }

  #addSpy(target: EventTarget, type: string, listener: Spy["listener"], options: Options): boolean {
    const isWatched = (target === window || target instanceof Node) && !(`on${type}` in HTMLBodyElement.prototype);
    if (!isWatched || isJQueryDispatcher(listener) || this.#find(target, type, listener, options)) return false;
    const { once, signal } = Object(options) as AddEventListenerOptions;
    const who = (typeof listener === "function" && listener.name) || "a listener";
    const record = (event: Event) => {
      if (once) this.#removeSpy(target, spy);
      const trace = this.#tracer.of(event);
      if (trace) this.#tracer.heard(trace, { kind: "native", who: `${who} on ${nameOf(target)}` });
    };
    const spy: Spy = { type, listener, capture: captures(options), signal, record };
    this.#add.call(target, type, record, { capture: spy.capture, signal, passive: true });

    if (!this.#spies.has(target)) this.#remember(target);
    this.#spies.set(target, [...this.#spiesOn(target), spy]);
    return true;
  }

  #remember(target: EventTarget): void {
    if (this.#targets.size % 1000 === 999) {
      for (const reference of this.#targets) if (!reference.deref()) this.#targets.delete(reference);
    }
    this.#targets.add(new WeakRef(target));
  }

  #spiesOn(target: EventTarget): Spy[] {
    return this.#spies.get(target)?.filter(({ signal }) => !signal?.aborted) ?? [];
  }

  #find(target: EventTarget, type: string, listener: unknown, options: Options): Spy | undefined {
    return this.#spiesOn(target).find(
      (spy) => spy.type === type && spy.listener === listener && spy.capture === captures(options),
    );
  }

  #removeSpy(target: EventTarget, spy: Spy): void {
    this.#remove.call(target, spy.type, spy.record, spy.capture);
    this.#spies.set(
      target,
      this.#spiesOn(target).filter((other) => other !== spy),
    );
  }

  #removeAll(): void {
    for (const reference of this.#targets) {
      const target = reference.deref();
      if (target) for (const spy of this.#spiesOn(target)) this.#removeSpy(target, spy);
    }
  }
}

function captures(options: Options): boolean {
  return Boolean(typeof options === "object" ? options?.capture : options);
}

/** jQuery has one native listener for all of an element's own. Those are watched apart. */
function isJQueryDispatcher(listener: Spy["listener"]): boolean {
  return typeof listener === "function" && Function.prototype.toString.call(listener).includes(".event.triggered");
}
