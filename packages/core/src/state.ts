/** What fnbus keeps for one element, or any event target. Each layer declares its own members, by merging. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be merged into.
export interface State {}

// A registered symbol, not a WeakMap: a second copy of fnbus on the page sees it and binds nothing twice.
// Clones do not inherit it, and no form field can hide it.
const STATE: unique symbol = Symbol.for("fnbus.state");
type Holder = { [STATE]?: State };

export function stateOf(target: EventTarget): State | undefined {
  return (target as Holder)[STATE];
}

export function ensureState(target: EventTarget): State {
  const holder = target as Holder;
  // Every member from the start: records of one shape are the fastest to read.
  holder[STATE] ??= { bindings: undefined, listeners: undefined, wiring: undefined, switchedOff: undefined } as State;
  return holder[STATE];
}
