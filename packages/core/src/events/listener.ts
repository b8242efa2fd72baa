import { isElement } from "../dom.js";
import { type ErrorSubject, FnbusError } from "../errors.js";
import { removeItem, withItem } from "../lists.js";
import type { BusEvent } from "./event.js";
import type { EventName } from "./name.js";
import { report, reportRejection } from "./report.js";
import type { Scope } from "./scope.js";

export type Handler = (event: never, matched: never) => unknown;

/** While there are none, binding skips its lifecycle events. */
export let lifecycleListenerCount = 0;

/** One handler for one event name. Subclasses say where it listens. */
export abstract class Listener {
  readonly name: EventName;
  readonly handler: Handler;
  readonly scope: Scope | undefined;
  active = false;

  constructor(name: EventName, handler: Handler, scope: Scope | undefined) {
    if (typeof handler !== "function" || !name.type) {
      throw new FnbusError(`listening for "${name.text}" needs an event type and a function.`, scope);
    }
    this.name = name;
    this.handler = handler;
    this.scope = scope;
  }

  protected abstract connect(): void;
  protected abstract disconnect(): void;

  /** Not once it is removed, even in the middle of an emit, nor while its scope is disabled. */
  get isListening(): boolean {
    return this.active && this.scope?.enabled !== false;
  }

  add(): this {
    const { scope } = this;
    // An async setup may carry on after its teardown.
    if (scope?.released) return this;
    if (scope) scope.listeners = withItem(scope.listeners, this);
    this.active = true;
    if (this.name.isLifecycle) lifecycleListenerCount++;
    this.connect();
    return this;
  }

  remove(): void {
    if (!this.active) return;
    this.active = false;
    if (this.name.isLifecycle) lifecycleListenerCount--;
    removeItem(this.scope?.listeners, this);
    this.disconnect();
  }

  run(event: BusEvent | Event, matched?: EventTarget): void {
    try {
      const result = this.handler.call(this.scope?.instance, event as never, matched as never);
      if (result instanceof Promise) reportRejection(result, ...reportContext(this, event));
    } catch (error) {
      report(error, ...reportContext(this, event));
    }
  }
}

function reportContext({ scope, name }: Listener, { target }: BusEvent | Event): [ErrorSubject, activity: string] {
  return [scope ?? { element: isElement(target) ? target : undefined }, `a listener for "${name.text}"`];
}

/** The function that stops these listeners. */
export function stopFunction(listeners: Listener[]): () => void {
  return () => {
    for (const listener of listeners) listener.remove();
  };
}
