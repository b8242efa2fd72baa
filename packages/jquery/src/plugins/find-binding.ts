import { attach, Behaviour } from "fnbus";
import {
  type Binding,
  bindingFor,
  bindingOf,
  catchUp,
  chain,
  type Definition,
  definitionsIn,
  isBindable,
  stateOf,
  unshadowed,
} from "../../../core/src/internal.js";
import { isBeingRemoved } from "../removal.js";

const leaving: Binding[] = [];

/** Lets a teardown call its own plugin's methods, though the core has taken the instance off the element by then. */
export function whileLeaving<Result>(binding: Binding, teardown: () => Result): Result {
  leaving.push(binding);
  try {
    return teardown();
  } finally {
    leaving.pop();
  }
}

/** The instance that is in its teardown, or whose `before_teardown` listeners are running. */
function leavingBinding(element: Element, name: string): Binding | undefined {
  const announced = chain
    .filter(({ type }) => type === "before_teardown")
    .map(({ detail }) => (detail as { instance?: unknown } | undefined)?.instance)
    .filter((instance) => instance instanceof Behaviour)
    .map(bindingFor);
  return [...leaving, ...announced].find((binding) => binding.element === element && binding.name === name);
}

/** Whether the element's class will bind it, once the observer gets round to it. */
export function isAboutToBind(element: Element, definition: Definition): boolean {
  catchUp();
  return (
    definitionsIn(unshadowed(element).getAttribute("class")).includes(definition) &&
    !stateOf(element)?.switchedOff?.includes(definition.name) &&
    isBindable(element) &&
    !isBeingRemoved(element)
  );
}

/** jQuery code inserts markup and uses it in the same breath, so what is about to bind is bound now. */
export function findBinding(element: Element, definition: Definition): Binding | undefined {
  const { name } = definition;
  const found = bindingOf(element, name) ?? leavingBinding(element, name);
  if (found || !isAboutToBind(element, definition)) return found;
  attach(element, name);
  return bindingOf(element, name);
}
