import { emitter } from "./emitter.js";
import type { BusEvent } from "./event.js";
import { type Handler, Listener, stopFunction } from "./listener.js";
import { type EventName, hears, parsePatterns } from "./name.js";
import { wantNative } from "./relay.js";
import type { Scope } from "./scope.js";

export interface ListenOptions {
  /** Higher runs first; ties run in order of arrival. Default: 0. */
  priority?: number;
  once?: boolean;
  signal?: AbortSignal;
}

/** What mitt holds. It calls a wildcard with the type first, and any other with the event alone. */
export interface MittHandler {
  (eventOrType: BusEvent | string, event?: BusEvent): void;
  listener: BusListener;
}

/** Hears the whole bus. */
export class BusListener extends Listener {
  readonly options: ListenOptions;
  readonly #mittHandler: MittHandler;
  readonly #onAbort = (): void => this.remove();

  constructor(name: EventName, handler: Handler, scope?: Scope, options: ListenOptions = {}) {
    super(name, handler, scope);
    this.options = options;
    const receive = (first: BusEvent | string, event = first as BusEvent): void => {
      if (!this.isListening || !hears(name, event.name)) return;
      if (options.once) this.remove();
      this.run(event);
    };
    this.#mittHandler = Object.assign(receive, { listener: this });
  }

  protected connect(): void {
    const { name, options } = this;
    const handlers = (emitter.all.get(name.type) ?? []) as MittHandler[];
    const priorityOf = (listener: BusListener) => listener.options.priority ?? 0;
    const before = handlers.findLastIndex(({ listener }) => priorityOf(listener) >= priorityOf(this));
    handlers.splice(before + 1, 0, this.#mittHandler);
    emitter.all.set(name.type, handlers);
    wantNative(name, 1);
    options.signal?.addEventListener("abort", this.#onAbort);
    if (options.signal?.aborted) this.remove();
  }

  protected disconnect(): void {
    const { name, options } = this;
    emitter.off(name.type, this.#mittHandler);
    if (emitter.all.get(name.type)?.length === 0) emitter.all.delete(name.type);
    wantNative(name, -1);
    options.signal?.removeEventListener("abort", this.#onAbort);
  }
}

/** Listens for each of the names. Gives the function that stops it. */
export function listenOnBus(names: string, handler: Handler, scope?: Scope, options?: ListenOptions): () => void {
  return stopFunction(parsePatterns(names).map((name) => new BusListener(name, handler, scope, options).add()));
}

export function busListeners(): BusListener[] {
  return ([...emitter.all.values()].flat() as MittHandler[]).map((handler) => handler.listener);
}
