import { unshadowed } from "../../../core/src/internal.js";
import { uniqueId } from "./ids.js";
import { hold, release } from "./ledger.js";

/** Sets attributes and remembers what they were, so that a teardown can leave the markup as it found it. */
export class AttributeChanges {
  // Each set of names also stands for this in the ledger, so that one element does not keep the others alive.
  readonly #names = new Map<Element, Set<string>>();

  /** `null` removes the attribute. */
  set(element: Element, name: string, value: string | null): void {
    const names = this.#names.get(element) ?? new Set<string>();
    this.#names.set(element, names.add(name));
    hold(names, element, name, value);
  }

  /** The element's id. One that has none is given one, until `restore`. */
  id(element: Element): string {
    if (!unshadowed(element).id) this.set(element, "id", uniqueId());
    return unshadowed(element).id;
  }

  /** Undoes all changes, or those of the elements that pass the test, and lets go of those elements. */
  restore(test: (element: Element) => boolean = () => true): void {
    for (const [element, names] of this.#names) {
      if (!test(element)) continue;
      this.#names.delete(element);
      for (const name of names) release(names, element, name);
    }
  }
}
