import { unshadowed } from "../dom.js";
import { type Root, roots } from "../roots.js";
import { type State, stateOf } from "../state.js";
import { Binding, bindingOf, markLoose } from "./binding.js";
import { bridge } from "./bridge.js";
import { type Definition, definitionsIn } from "./definition.js";
import { bind, unbind } from "./lifecycle.js";
import { IGNORE_ATTRIBUTE, WIRING_ATTRIBUTE } from "./observer.js";

export const MARKED = `[class*="fn-"],[${WIRING_ATTRIBUTE}]`;
const IGNORED = `[${IGNORE_ATTRIBUTE}]`;

/** Brings an element's listeners in line with this text of its `data-fn-on`; `null` removes them. */
export type Wire = (element: Element, text: string | null) => void;

let wire: Wire | undefined;

/** Binding finds the attribute; what it means is up to the layer above. */
export function setWire(next: Wire): void {
  wire = next;
}

/** Keeps an element from binding until all of its code is there. */
export interface Gate {
  /** Whether it has to wait. Asks for what it lacks. */
  keepsWaiting(element: Element): boolean;
  /** Loads what it lacks, also what has failed before, and gives whether all came. `undefined` if it lacks nothing. */
  load(element: Element): Promise<boolean> | undefined;
}

export let gate: Gate | undefined;

export function setGate(next: Gate): void {
  gate = next;
}

/** Whether markup counts here: in the page, under a started root, and not inside `data-fn-ignore`. */
export function isBindable(element: Element): boolean {
  const view = unshadowed(element);
  return view.isConnected && roots.has(view.getRootNode()) && !view.closest(IGNORED);
}

/** Binds all that is asked for at or under a node, with one query however many behaviours there are. */
export function scan(node: Element | Root, selector = MARKED): void {
  const view = unshadowed(node);
  if (node instanceof Element) {
    if (!isBindable(node)) return;
    if (unshadowed(node).matches(selector)) bindAskedFor(node);
  }
  if (!view.firstElementChild) return;
  const found = view.querySelectorAll(`:is(${selector}):not(${IGNORED},${IGNORED} *)`);
  for (let index = 0; index < found.length; index++) bindAskedFor(found[index] as Element);
}

/** Binds what an element's markup asks for and it does not have yet. */
export function bindAskedFor(element: Element): void {
  if (gate?.keepsWaiting(element)) return;
  const view = unshadowed(element);
  const askedFor = definitionsIn(view.getAttribute("class"));
  // An earlier setup may have removed the element.
  for (let index = 0; index < askedFor.length && view.isConnected; index++) {
    const definition = askedFor[index] as Definition;
    if (stateOf(element) && isSettled(element, definition.name)) continue;
    if (definition.Class) bind(new Binding(definition, element, true));
    else definition.lazy?.noticeElement(element);
  }
  const wiring = view.getAttribute(WIRING_ATTRIBUTE);
  if (wiring !== null && view.isConnected) wire?.(element, wiring);
}

/** Whether the class that asks for this behaviour has been answered: by an instance, or by switching it off. */
function isSettled(element: Element, name: string): boolean {
  const existing = bindingOf(element, name);
  if (existing) existing.followsClass = true;
  return Boolean(existing || stateOf(element)?.switchedOff?.includes(name));
}

/** Tears down what an element has and should no longer have. */
export function unbindUnwanted(element: Element): void {
  const state = stateOf(element);
  if (!state) return;
  if (unshadowed(element).isConnected) unbindUnasked(element, state);
  else if (!bridge?.putAside(element)) unbindAll(element, state);
}

function unbindUnasked(element: Element, state: State): void {
  const view = unshadowed(element);
  const bindable = isBindable(element);
  if (!bindable || !view.hasAttribute(WIRING_ATTRIBUTE)) wire?.(element, null);
  const askedFor = bindable ? definitionsIn(view.getAttribute("class")) : [];
  for (const binding of state.bindings?.filter(isOurs) ?? []) {
    if (binding.followsClass && !askedFor.includes(binding.definition)) unbind(binding);
  }
}

/** An element has left the page on purpose, and keeps its instances. */
export function putAside(element: Element): void {
  wire?.(element, null);
  stateOf(element)?.bindings?.filter(isOurs).forEach(markLoose);
}

/** Tears down all that an element has. */
export function unbindAll(element: Element, state = stateOf(element)): void {
  if (!state) return;
  wire?.(element, null);
  // Last set up, first torn down. A teardown may detach its neighbours, so the list may shrink by more than one.
  const { bindings = [] } = state;
  for (let index = bindings.length - 1; index >= 0; index--) {
    const binding = bindings[index];
    if (binding && isOurs(binding)) unbind(binding);
  }
}

/** A second copy of fnbus on the page looks after its own instances. */
export function isOurs(binding: Binding): boolean {
  return binding instanceof Binding;
}
