import { isElement, unshadowed } from "../dom.js";
import { FnbusError } from "../errors.js";
import { removeItem } from "../lists.js";
import type { Data } from "../options/data.js";
import { stateOf } from "../state.js";
import { Binding, bindingOf, markLoose } from "./binding.js";
import { definitions, definitionsIn } from "./definition.js";
import { bind } from "./lifecycle.js";
import { catchUp } from "./observer.js";
import { overrideOptions } from "./option-changes.js";
import { isBindable } from "./reconcile.js";
import type { InstanceOf, OptionsOf } from "./types.js";

/** The element's instance of a behaviour, if it has one. */
export function instance<Name extends string>(element: Element | null, name: Name): InstanceOf<Name> | undefined {
  catchUp();
  return (element ? bindingOf(element, name)?.instance : undefined) as InstanceOf<Name> | undefined;
}

/**
 * Binds a behaviour at once, with or without its class. If it is bound already, its options are updated.
 * Gives `undefined` if the setup failed, or if a lazy class has yet to arrive: that binds when it does.
 */
export function attach<Name extends string>(
  element: Element,
  name: Name,
  options?: OptionsOf<Name>,
): InstanceOf<Name> | undefined {
  if (!isElement(element)) throw new FnbusError(`attach needs an element, and got ${element}.`, { name });
  const definition = definitions.get(name);
  if (!definition) throw new FnbusError(`it is not defined. Call define("${name}", ...) first.`, { name, element });

  catchUp();
  const view = unshadowed(element);
  const existing = bindingOf(element, name);
  removeItem(stateOf(element)?.switchedOff, name);
  if (existing) {
    if (options) overrideOptions(existing, options as Data);
  } else if (definition.Class) {
    const followsClass = definitionsIn(view.getAttribute("class")).includes(definition) && isBindable(element);
    const binding = new Binding(definition, element, followsClass, options as Data | undefined);
    if (!followsClass) markLoose(binding);
    bind(binding);
  } else {
    const wasConnected = view.isConnected;
    definition.lazy?.pendingAttaches.push(() => {
      const isStillWanted = (view.isConnected || !wasConnected) && !stateOf(element)?.switchedOff?.includes(name);
      if (isStillWanted) attach(element, name, options);
    });
    definition.lazy?.load(element);
  }
  return instance(element, name);
}
