import { unshadowed } from "../dom.js";
import { attributeSpellings } from "../names.js";
import type { Binding } from "./binding.js";
import { bindingOf } from "./binding.js";
import { definitionsIn } from "./definition.js";
import { IGNORE_ATTRIBUTE } from "./observer.js";

/** The children marked `data-<behaviour>-part="name"`, but for those of a nested instance or in ignored markup. */
export function findParts(binding: Binding, name: string): Element[] {
  const selector = attributeSpellings(binding.name)
    .map((spelling) => `[data-${spelling}-part~=${JSON.stringify(name)}]`)
    .join();
  return [...unshadowed(binding.element).querySelectorAll(selector)].filter((part) => owns(binding, part));
}

function owns({ element, definition, name }: Binding, part: Element): boolean {
  for (let node = part; node !== element; node = unshadowed(node).parentElement as Element) {
    const view = unshadowed(node);
    // The class counts too: a nested instance is bound after the one around it.
    const isInstance = bindingOf(node, name) || definitionsIn(view.getAttribute("class")).includes(definition);
    if ((isInstance && node !== part) || view.hasAttribute(IGNORE_ATTRIBUTE)) return false;
  }
  return true;
}
