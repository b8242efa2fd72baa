import { liveValues, startedRoots } from "../roots.js";
import { bindingOf, looseBindings } from "./binding.js";
import { define } from "./define.js";
import { type Definition, definitions } from "./definition.js";
import type { LazyBehaviour } from "./lazy.js";
import { unbind } from "./lifecycle.js";
import { catchUp } from "./observer.js";
import type { BehaviourClass } from "./types.js";

/** Defines a behaviour of the kit. A site's own, before or after, has the name: so the kit can grow and break no page. */
export function defineReplaceable(name: string, source: BehaviourClass | LazyBehaviour): void {
  if (definitions.has(name)) return;
  define(name, source);
  const definition = definitions.get(name) as Definition;
  definition.giveWay = () => unbindInstances(definition);
}

function unbindInstances({ name, selector }: Definition): void {
  catchUp();
  const inPage = startedRoots().flatMap((root) => [...root.querySelectorAll(selector)]);
  for (const element of [...inPage, ...liveValues(looseBindings).map((binding) => binding.element)]) {
    const binding = bindingOf(element, name);
    if (binding) unbind(binding);
  }
}
