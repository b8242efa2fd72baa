import type { Binding } from "./binding/binding.js";
import type { TargetListener } from "./events/target-listener.js";
import type { Wiring } from "./wiring/wiring.js";

/** What fnbus keeps for one element (or, for listeners, any event target). */
export interface State {
  bindings: Binding[] | undefined;
  listeners: TargetListener[] | undefined;
  wiring: Wiring | undefined;
  /** Behaviours that stay off although the class asks for them: they were removed, or failed to set up. */
  switchedOff: string[] | undefined;
}

// A registered symbol, not a WeakMap: a second copy of fnbus on the page sees it and binds nothing twice.
// Clones do not inherit it, and no form field can hide it.
const STATE: unique symbol = Symbol.for("fnbus.state");
type Holder = { [STATE]?: State };

export function stateOf(target: EventTarget): State | undefined {
  return (target as Holder)[STATE];
}

export function ensureState(target: EventTarget): State {
  const holder = target as Holder;
  holder[STATE] ??= { bindings: undefined, listeners: undefined, wiring: undefined, switchedOff: undefined };
  return holder[STATE];
}

export function bindingOf(element: EventTarget, name: string): Binding | undefined {
  const bindings = stateOf(element)?.bindings;
  if (bindings) for (const binding of bindings) if (binding.name === name) return binding;
  return undefined;
}
