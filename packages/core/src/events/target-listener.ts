import { isElement, parentOf, unshadowed } from "../dom.js";
import { removeItem, withItem } from "../lists.js";
import { ensureState, stateOf } from "../state.js";
import type { BusEvent } from "./event.js";
import { type Handler, Listener, stopFunction } from "./listener.js";
import { type EventName, parsePatterns } from "./name.js";
import { isMirror } from "./native.js";
import { typesOnTargets } from "./publish.js";
import { wantNative } from "./relay.js";
import { report } from "./report.js";
import type { Scope } from "./scope.js";

// A delegated listener can only see these on their way down.
const NOT_BUBBLING = /^(focus|blur|invalid|load|error|toggle|(mouse|pointer)(enter|leave))$/;

/** Hears what reaches one target: native events from the DOM, and all others from `publish`. */
export class TargetListener extends Listener {
  readonly target: EventTarget;
  readonly selector: string | undefined;
  /** Whether it hears native events on their way down. Fixed once it is added. */
  captures: boolean;

  constructor(name: EventName, handler: Handler, scope: Scope, target: EventTarget, selector?: string) {
    super(name, handler, scope);
    this.target = target;
    this.selector = selector;
    this.captures = !!selector && NOT_BUBBLING.test(name.type);
  }

  protected connect(): void {
    const { name, target } = this;
    const state = ensureState(target);
    state.listeners = withItem(state.listeners, this);
    typesOnTargets.add(name.type);
    // Even `false` as a third argument makes the call slower.
    if (this.captures) unshadowed(target).addEventListener(name.type, this, true);
    else unshadowed(target).addEventListener(name.type, this);
    if (name.namespace) wantNative(name, 1);
  }

  protected disconnect(): void {
    const { name, target } = this;
    removeItem(stateOf(target)?.listeners, this);
    if (this.captures) unshadowed(target).removeEventListener(name.type, this, true);
    else unshadowed(target).removeEventListener(name.type, this);
    if (name.namespace) wantNative(name, -1);
  }

  handleEvent(event: Event): void {
    if (!isMirror(event)) this.receive(event);
  }

  receive(event: BusEvent | Event): void {
    const matched = this.selector ? findDelegate(event, this.selector, this) : this.target;
    if (!matched || !this.isListening) return;
    this.scope?.beforeListener?.();
    this.run(event, matched);
  }
}

function findDelegate(
  event: BusEvent | Event,
  selector: string,
  { target, scope }: TargetListener,
): Element | undefined {
  try {
    for (let node = event.target; node && node !== target; node = event.bubbles ? parentOf(node) : null) {
      if (isElement(node) && unshadowed(node).matches(selector)) return node;
    }
  } catch (error) {
    // Such as jQuery's `:visible`. The event's sender is not to reportContext.
    report(error, scope as Scope, "a listener");
  }
  return undefined;
}

/** Listens for each of the names. Gives the function that stops it. */
export function listenOn(
  target: EventTarget,
  types: string,
  selector: string | undefined,
  handler: Handler,
  scope: Scope,
): () => void {
  const names = parsePatterns(types);
  const first = new TargetListener(names[0] as EventName, handler, scope, target, selector).add();
  // Nearly every call has one name, and binding 5,000 elements should not make 10,000 lists for it.
  if (names.length === 1) return first.remove.bind(first);
  const others = names.slice(1).map((name) => new TargetListener(name, handler, scope, target, selector).add());
  return stopFunction([first, ...others]);
}
