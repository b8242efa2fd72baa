import { BusEvent } from "../events/event.js";
import { type EventName, parseName } from "../events/name.js";
import { type Audience, publish, publishHoldable } from "../events/publish.js";

export interface HookNames {
  readonly before: EventName;
  readonly after: EventName;
  readonly error: EventName;
}

export function hookNames(method: string, namespace?: string): HookNames {
  const name = (phase: string) => parseName(`${phase}_${method}${namespace ? `.${namespace}` : ""}`);
  return { before: name("before"), after: name("after"), error: name("error") };
}

export interface HookedCall {
  readonly names: HookNames;
  readonly target: EventTarget;
  readonly instance: unknown;
  readonly args: unknown[];
  run(args: unknown[]): unknown;
  /** Asked when the holds are over: whether the behaviour went away meanwhile. */
  isGone?(): boolean;
  /** Told when a listener has cancelled the call, at once or through a hold. */
  skipped?(): void;
  readonly audience?: Audience;
  /** Listeners can neither cancel nor hold it. */
  readonly unstoppable?: boolean;
  /** The caller gets the very promise that `run` gave, not one that follows it. */
  readonly keepsPromise?: boolean;
}

/** Runs a function between its `before_` event and its `after_` or `error_` event. */
export function callWithHooks(call: HookedCall): unknown {
  const detail = { instance: call.instance, args: call.args };
  const before = new BusEvent(call.names.before, call.target, detail);
  const proceed = (allowed: boolean) =>
    allowed && !call.isGone?.() ? runAndEmit(call, detail.args) : call.skipped?.();

  if (call.unstoppable) {
    publish(before, call.audience);
    return runAndEmit(call, detail.args);
  }
  const verdict = publishHoldable(before, call.audience);
  if (verdict instanceof Promise) return verdict.then(proceed);
  return verdict ? runAndEmit(call, detail.args) : call.skipped?.();
}

function runAndEmit(call: HookedCall, args: unknown[]): unknown {
  const emitOutcome = (name: EventName, outcome: object) =>
    publish(new BusEvent(name, call.target, { instance: call.instance, args, ...outcome }), call.audience);
  const succeed = (result: unknown) => {
    emitOutcome(call.names.after, { result });
    return result;
  };
  const fail = (error: unknown) => {
    emitOutcome(call.names.error, { error });
    throw error;
  };

  let result: unknown;
  try {
    result = call.run(args);
  } catch (error) {
    fail(error);
  }
  if (!isThenable(result)) return succeed(result);
  if (result instanceof Promise && !call.keepsPromise) return result.then(succeed, fail);
  // A jqXHR has methods of its own, such as abort, that a following promise would lack.
  result.then(succeed, (error) => emitOutcome(call.names.error, { error }));
  return result;
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}
