import { attach } from "fnbus";
import {
  type Binding,
  bindingOf,
  catchUp,
  type Definition,
  definitionsIn,
  IGNORE_ATTRIBUTE,
  startedRoots,
  stateOf,
  unshadowed,
} from "../../../core/src/internal.js";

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

/** Whether the element's class will bind it, once the observer gets round to it. */
export function isAboutToBind(element: Element, definition: Definition): boolean {
  catchUp();
  const view = unshadowed(element);
  return (
    definitionsIn(view.getAttribute("class")).includes(definition) &&
    !stateOf(element)?.switchedOff?.includes(definition.name) &&
    view.isConnected &&
    startedRoots().includes(view.getRootNode() as Document) &&
    !view.closest(`[${IGNORE_ATTRIBUTE}]`)
  );
}

/** jQuery code inserts markup and uses it in the same breath, so what is about to bind is bound now. */
export function findBinding(element: Element, definition: Definition): Binding | undefined {
  const { name } = definition;
  const found =
    bindingOf(element, name) ?? leaving.find((binding) => binding.element === element && binding.name === name);
  if (found || !isAboutToBind(element, definition)) return found;
  attach(element, name);
  return bindingOf(element, name);
}
