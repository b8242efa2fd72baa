import { catchUp } from "../binding/observer.js";
import { isElement, parentOf, unshadowed } from "../dom.js";
import { removeItem, withItem } from "../lists.js";
import { ensureState, stateOf } from "../state.js";
import { count, targetListenerCounts } from "./audience.js";
import type { BusEvent } from "./event.js";
import { type Handler, Listener } from "./listener.js";
import type { EventName } from "./name.js";
import { isMirror } from "./native.js";
import { wantNative } from "./relay.js";
import type { Scope } from "./scope.js";

/** Hears what reaches one target: native events from the DOM, and all others from `publish`. */
export class TargetListener extends Listener {
  readonly target: EventTarget;
  readonly selector: string | undefined;

  constructor(name: EventName, handler: Handler, scope: Scope, target: EventTarget, selector?: string) {
    super(name, handler, scope);
    this.target = target;
    this.selector = selector;
  }

  protected connect(): void {
    const { name, target } = this;
    const state = ensureState(target);
    state.listeners = withItem(state.listeners, this);
    count(targetListenerCounts, name.type, 1);
    unshadowed(target).addEventListener(name.type, this, this.#captures());
    if (name.namespace) wantNative(name, 1);
  }

  protected disconnect(): void {
    const { name, target } = this;
    removeItem(stateOf(target)?.listeners, this);
    count(targetListenerCounts, name.type, -1);
    unshadowed(target).removeEventListener(name.type, this, this.#captures());
    if (name.namespace) wantNative(name, -1);
  }

  handleEvent(event: Event): void {
    if (!isMirror(event)) this.receive(event);
  }

  receive(event: BusEvent | Event): void {
    const matched = this.selector ? this.#match(event, this.selector) : this.target;
    if (!matched || !this.isListening) return;
    catchUp();
    this.run(event, matched);
  }

  // These do not bubble, so a delegated listener can only see them on their way down.
  #captures(): boolean {
    return (
      !!this.selector && /^(focus|blur|invalid|load|error|toggle|(mouse|pointer)(enter|leave))$/.test(this.name.type)
    );
  }

  #match(event: BusEvent | Event, selector: string): Element | undefined {
    for (let node = event.target; node && node !== this.target; node = event.bubbles ? parentOf(node) : null) {
      if (isElement(node) && unshadowed(node).matches(selector)) return node;
    }
    return undefined;
  }
}
