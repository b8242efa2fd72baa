import { FnbusError } from "../errors.js";
import type { EventName } from "./name.js";

/** What a listener gets. */
export interface FnEvent<Detail = unknown> {
  /** The name without its namespace. */
  readonly type: string;
  readonly namespace: string;
  readonly target: EventTarget;
  /** While a listener of `this.on` runs, what it listens on. Else `null`. */
  readonly currentTarget: EventTarget | null;
  readonly detail: Detail;
  readonly defaultPrevented: boolean;
  /** The native or jQuery event, when it was sent as one. */
  readonly originalEvent: ForeignEvent | undefined;
  preventDefault(): void;
  /** Keeps the event from behaviours further up the tree. The bus has heard it by then. */
  stopPropagation(): void;
  /** Holds a `before_` hook, a `request` or `content` until the promise settles. `false` or a rejection cancels it. */
  waitUntil(promise: PromiseLike<unknown>): void;
}

/** A native or jQuery event. */
export interface ForeignEvent {
  readonly defaultPrevented?: boolean;
  isDefaultPrevented?(): boolean;
  preventDefault(): void;
  stopPropagation(): void;
}

export class BusEvent<Detail = unknown> implements FnEvent<Detail> {
  readonly name: EventName;
  readonly type: string;
  readonly namespace: string;
  readonly target: EventTarget;
  readonly detail: Detail;
  readonly originalEvent: ForeignEvent | undefined;
  currentTarget: EventTarget | null = null;
  bubbles = true;
  /** A list only while the sender is willing to wait. */
  holds: PromiseLike<unknown>[] | undefined;
  #cancelled = false;

  constructor(name: EventName, target: EventTarget, detail: Detail, originalEvent?: ForeignEvent) {
    this.name = name;
    this.type = name.type;
    this.namespace = name.namespace;
    this.target = target;
    this.detail = detail;
    this.originalEvent = originalEvent;
  }

  get defaultPrevented(): boolean {
    const original = this.originalEvent;
    return this.#cancelled || Boolean(original?.defaultPrevented || original?.isDefaultPrevented?.());
  }

  preventDefault(): void {
    this.#cancelled = true;
    this.originalEvent?.preventDefault();
  }

  // A native original is left alone: it is still on its way down, and would never reach its own target.
  stopPropagation(): void {
    this.bubbles = false;
  }

  waitUntil(promise: PromiseLike<unknown>): void {
    if (!this.holds) {
      throw new FnbusError(
        `"${this.name.text}" cannot be held. Call waitUntil at once, in a before_, request or content listener.`,
      );
    }
    this.holds.push(promise);
  }
}
