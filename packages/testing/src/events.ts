import { bus, type DetailOf, type FnEvent, type ListenOptions } from "fnbus";
import { onCleanup } from "./cleanup.js";

export interface Recording<Detail = unknown> {
  readonly events: FnEvent<Detail>[];
  /** The full name of each event, in order: `"after_add.counter"`. */
  readonly names: string[];
  stop(): void;
}

/** `bus.on` until `cleanup`. */
export function listen<Name extends string>(
  name: Name,
  handler: (event: FnEvent<DetailOf<Name>>) => unknown,
  options?: ListenOptions,
): () => void {
  const stop = bus.on<string>(name, handler as (event: FnEvent) => unknown, options);
  onCleanup(stop);
  return stop;
}

/** Collects the events of a name, of several with spaces between them, or all of them. */
export function record<Name extends string = "*">(name: Name = "*" as Name): Recording<DetailOf<Name>> {
  const events: FnEvent<DetailOf<Name>>[] = [];
  const names: string[] = [];
  const collect = (event: FnEvent<DetailOf<Name>>) => {
    events.push(event);
    names.push(fullName(event));
  };
  return { events, names, stop: listen(name, collect, { priority: Number.POSITIVE_INFINITY }) };
}

/** Resolves with the next event of this name. Rejects after `timeout` milliseconds, and says what came instead. */
export function waitFor<Name extends string>(
  name: Name,
  { timeout = 1000 }: { timeout?: number } = {},
): Promise<FnEvent<DetailOf<Name>>> {
  return new Promise((resolve, reject) => {
    const others = record();
    const finish = () => {
      clearTimeout(timer);
      others.stop();
      stop();
    };
    const timer = setTimeout(() => {
      finish();
      const heard = [...new Set(others.names)].join(", ") || "nothing";
      reject(new Error(`fnbus/testing: no "${name}" came within ${timeout} ms. Heard: ${heard}.`));
    }, timeout);
    const stop = listen(name, (event) => {
      finish();
      resolve(event);
    });
    onCleanup(finish);
  });
}

function fullName({ type, namespace }: FnEvent): string {
  return namespace ? `${type}.${namespace}` : type;
}
