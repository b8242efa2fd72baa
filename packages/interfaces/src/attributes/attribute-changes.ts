import { unshadowed } from "../../../core/src/internal.js";

let lastId = 0;

/** Sets attributes and remembers what they were, so that a teardown can leave the markup as it found it. */
export class AttributeChanges {
  readonly #originals = new Map<Element, Map<string, string | null>>();

  /** `null` removes the attribute. */
  set(element: Element, name: string, value: string | null): void {
    const originals = this.#originals.get(element) ?? new Map<string, string | null>();
    this.#originals.set(element, originals);
    if (!originals.has(name)) originals.set(name, unshadowed(element).getAttribute(name));
    write(element, name, value);
  }

  /** The element's id. One that has none is given one, until `restore`. */
  id(element: Element): string {
    if (!unshadowed(element).id) this.set(element, "id", uniqueId());
    return unshadowed(element).id;
  }

  /** Undoes all changes, or those of the elements that pass the test, and lets go of those elements. */
  restore(test: (element: Element) => boolean = () => true): void {
    for (const [element, originals] of this.#originals) {
      if (!test(element)) continue;
      this.#originals.delete(element);
      for (const [name, value] of originals) write(element, name, value);
    }
  }
}

/** An id that is not in the page, even if the page was restored from a snapshot that has earlier ones. */
export function uniqueId(): string {
  let id: string;
  do id = `fnbus-${++lastId}`;
  while (document.getElementById(id));
  return id;
}

function write(element: Element, name: string, value: string | null): void {
  const view = unshadowed(element);
  if (value === null) view.removeAttribute(name);
  else if (view.getAttribute(name) !== value) view.setAttribute(name, value);
}
