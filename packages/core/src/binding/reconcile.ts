import { bridge } from "../bridge.js";
import { unshadowed } from "../dom.js";
import { bindingOf, stateOf } from "../state.js";
import { wire } from "../wiring/wiring.js";
import { Binding, markLoose } from "./binding.js";
import { type Definition, definitions, definitionsIn } from "./definition.js";
import { bind, unbind } from "./lifecycle.js";
import { IGNORE_ATTRIBUTE, WIRING_ATTRIBUTE } from "./observer.js";
import { type Root, roots } from "./roots.js";

export const MARKED = `[class*="fn-"],[${WIRING_ATTRIBUTE}]`;
export const IGNORED = `[${IGNORE_ATTRIBUTE}]`;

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
  const view = unshadowed(element);
  for (const definition of definitionsIn(view.getAttribute("class"))) {
    // An earlier setup may have removed it.
    if (!view.isConnected) return;
    const existing = bindingOf(element, definition.name);
    if (existing) existing.followsClass = true;
    else if (!stateOf(element)?.switchedOff?.includes(definition.name)) bindOrLoad(element, definition);
  }
  wire(element, view.getAttribute(WIRING_ATTRIBUTE));
}

function bindOrLoad(element: Element, definition: Definition): void {
  if (definition.Class) bind(new Binding(definition, element, true));
  else definition.lazy?.notice(element);
}

/** Tears down what an element has and should no longer have. */
export function unbindUnwanted(element: Element): void {
  const state = stateOf(element);
  if (!state) return;
  const view = unshadowed(element);
  const isGone = !view.isConnected;
  const bindable = !isGone && isBindable(element);
  if (!bindable) wire(element, null);

  const askedFor = bindable ? definitionsIn(view.getAttribute("class")) : [];
  const isPutAside = isGone && bridge?.keeps(element);
  for (const binding of state.bindings?.slice() ?? []) {
    if (!isOurs(binding)) continue;
    if (isPutAside) markLoose(binding);
    else if (isGone || (binding.followsClass && !askedFor.includes(binding.definition))) unbind(binding);
  }
}

/** Tears down all that an element has. */
export function unbindAll(element: Element): void {
  const state = stateOf(element);
  if (!state) return;
  wire(element, null);
  for (const binding of state.bindings?.filter(isOurs) ?? []) unbind(binding);
}

// A second copy of fnbus on the page looks after its own instances.
function isOurs(binding: Binding): boolean {
  return definitions.get(binding.name) === binding.definition;
}
