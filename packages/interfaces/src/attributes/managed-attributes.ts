import { unshadowed } from "../../../core/src/internal.js";
import { type Owner, ownedObserver } from "../observers/owned-observer.js";
import { AttributeChanges } from "./attribute-changes.js";
import { isGeneratedId, uniqueId } from "./ids.js";
import { acceptOverwrite, authored, isOverwritten } from "./ledger.js";

/** By name: an attribute, `.a-class` or `style.a-property`. `null` takes it off; a class is put on with `""`. */
export type AttributeValues = Record<string, string | null>;

/**
 * `AttributeChanges` for a behaviour that renders its state. Each `update` states all of them, and what it leaves out
 * is undone. What someone else writes meanwhile, as a morph does, becomes the value to go back to.
 */
export class ManagedAttributes {
  #changes = new AttributeChanges();
  #stated: [Element, string][] = [];
  readonly #observer: MutationObserver | undefined;

  /** `onChange` is told when any attribute of its elements has changed; `overwritten` if it was one that it stated. */
  constructor(owner: Owner, onChange?: (overwritten: boolean) => void) {
    this.#observer =
      onChange && ownedObserver(owner, () => onChange(this.#stated.some((each) => isOverwritten(...each))));
    owner.signal.addEventListener("abort", () => this.clear());
  }

  /** Call `set` and `id` inside `state`. */
  update(state: () => void): void {
    const earlier = this.#changes;
    this.#observer?.disconnect();
    for (const [element, name] of this.#stated.splice(0)) acceptOverwrite(element, name);
    this.#changes = new AttributeChanges();
    try {
      state();
    } finally {
      // Only now, so that what is stated again is not taken off in between.
      earlier.restore();
    }
    for (const element of new Set(this.#stated.map(([element]) => element))) {
      this.#observer?.observe(element, { attributes: true });
    }
  }

  clear(): void {
    this.update(() => {});
  }

  set(element: Element, values: AttributeValues): void {
    for (const [name, value] of Object.entries(values)) {
      acceptOverwrite(element, name);
      this.#changes.set(element, name, value);
      this.#stated.push([element, name]);
    }
  }

  /** The element's id. It is given one if it has none, or has only a clone's copy of a generated one. */
  id(element: Element): string {
    const id = unshadowed(element).id;
    if (id && !isGeneratedId(id)) return id;
    const isItsOwn = id && (document.getElementById(id) ?? element) === element;
    this.set(element, { id: isItsOwn ? id : uniqueId() });
    return unshadowed(element).id;
  }
}

/** Hides an element, or shows it also if the page hid it as jQuery does, with an inline style. */
export function visibility(element: Element, visible: boolean): AttributeValues {
  if (!visible) return { hidden: authored(element, "hidden") ?? "" };
  return authored(element, "style.display") === "none" ? { hidden: null, "style.display": null } : { hidden: null };
}
