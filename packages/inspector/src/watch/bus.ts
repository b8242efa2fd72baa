import type { BusEvent, Listener } from "../../../core/src/internal.js";
import type { Core } from "../core.js";
import { nameOf } from "../describe.js";
import type { Hearing } from "./timeline.js";
import type { Tracer } from "./tracer.js";
import { wrap } from "./wrap.js";

/** Watches events on the bus, and the listeners that fnbus itself runs. */
export function watchBus(core: Core, tracer: Tracer, signal: AbortSignal, beforeEach: () => void): void {
  wrap(core.emitter as { emit(type: string, event: BusEvent): void }, "emit", signal, (proceed, _, [, event]) => {
    beforeEach();
    tracer.published(event);
    return proceed();
  });

  wrap(core.Listener.prototype, "run", signal, (proceed, listener, [event]) => {
    const trace = tracer.of(event);
    if (!trace) return proceed();
    let isRunning = true;
    tracer.heard(trace, hearingOf(listener), () => isRunning);
    try {
      return event instanceof Event ? tracer.during(event, proceed) : proceed();
    } finally {
      isRunning = false;
    }
  });

  wrap(core.BusEvent.prototype, "preventDefault", signal, (proceed, event) => {
    tracer.cancelled(tracer.known(event));
    return proceed();
  });

  wrap(core.BusEvent.prototype, "waitUntil", signal, (proceed, event, args) => {
    // The core gets the same promise, so that a thenable is asked only once.
    const promise = Promise.resolve(args[0]);
    args[0] = promise;
    proceed();
    tracer.held(tracer.known(event), promise);
  });
}

export function hearingOf({ scope, handler, name }: Listener): Hearing {
  if (!scope) return { kind: "bus", who: `${handler.name || "a listener"} for "${name.text}"` };
  return scope.name
    ? { kind: "behaviour", who: `${scope.name} on ${nameOf(scope.element)}` }
    : { kind: "wiring", who: `data-fn-on of ${nameOf(scope.element)}` };
}
