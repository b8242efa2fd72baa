import { bindingOf } from "../binding/binding.js";
import { definitions, definitionsIn } from "../binding/definition.js";
import { callMethod } from "../binding/methods.js";
import { gate } from "../binding/reconcile.js";
import { isElement, parentOf, unshadowed } from "../dom.js";
import { bus } from "../events/bus.js";
import type { Rule } from "./syntax.js";

/** Does what a rule says: emits, or calls the nearest instance at or above the element. */
export function perform(rule: Rule, element: Element): unknown {
  if (rule.emit) return bus.emit(rule.emit, undefined, { target: element });

  const { behaviour, method } = rule as Required<Rule>;
  const definition = definitions.get(behaviour);
  for (let node: EventTarget | null = element; node; node = parentOf(node)) {
    const binding = bindingOf(node, behaviour);
    if (binding) return binding.enabled && binding.isSetUp ? callMethod(binding, method, []) : undefined;
    if (!definition || !isElement(node)) continue;
    if (!definitionsIn(unshadowed(node).getAttribute("class")).includes(definition)) continue;
    // It was removed on purpose, or it is lazy: then the click that came early is not lost.
    const arrival = definition.Class ? gate?.load(node) : definition.lazy?.load(node);
    return arrival?.then((loaded) => loaded && unshadowed(element).isConnected && perform(rule, element));
  }
  throw new Error(
    definition
      ? `add the class fn-${behaviour} to this element or to one around it.`
      : `"${behaviour}" is not defined.`,
  );
}
