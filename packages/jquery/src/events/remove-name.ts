// Left to itself, jQuery ends `trigger("remove.counter")` by calling the element's own `remove()`.
import { detach } from "fnbus";
import { type BusEvent, bindingOf, definitions, isElement, unshadowed } from "../../../core/src/internal.js";
import { isAboutToBind } from "../plugins/find-binding.js";

/** Whether this is meant for a behaviour. The class counts too, as its behaviour may not be defined on this page. */
export function isRemoval({ name, target }: Pick<BusEvent, "name" | "target">): boolean {
  if (name.type !== "remove" || !isElement(target)) return false;
  const { classList } = unshadowed(target);
  return name.namespaces.some((namespace) => definitions.has(namespace) || classList.contains(`fn-${namespace}`));
}

/** The core tears down what is bound. This is for what was only just inserted, or waits for a lazy class. */
export function cancelPendingBinding({ namespace, target }: BusEvent): void {
  const definition = definitions.get(namespace);
  if (!definition || !isElement(target) || bindingOf(target, namespace)) return;
  if (isAboutToBind(target, definition)) detach(target, namespace);
}
