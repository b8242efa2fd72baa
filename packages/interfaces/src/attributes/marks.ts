import { unshadowed } from "../../../core/src/internal.js";
import { type Owner, ownedObserver } from "../observers/owned-observer.js";
import { uniqueId } from "./attribute-changes.js";
import { readMark, writeMark } from "./mark-access.js";

/** By name: an attribute, `.a-class` or `style.a-property`. `null` takes it off; a class is put on with `""`. */
export type MarkValues = Record<string, string | null>;

interface Mark {
  original: string | null;
  written: string | null;
  readonly holders: Set<Marks>;
}

// Shared, so that behaviours which mark one element agree on what it was, and do not take each other for a morph.
const marksOn = new WeakMap<Element, Map<string, Mark>>();

/**
 * The attributes, classes and styles that a behaviour keeps on elements. Each `update` states all of them: what it
 * leaves out is undone. What someone else writes meanwhile, as a morph does, becomes the value to go back to.
 */
export class Marks {
  #held = new Map<Element, Set<string>>();
  readonly #observer: MutationObserver | undefined;

  /** `onChange` is told when an attribute of a marked element has changed; `overwritten` if it was one of the marks. */
  constructor(owner: Owner, onChange?: (overwritten: boolean) => void) {
    this.#observer = onChange && ownedObserver(owner, () => onChange(this.#isOverwritten()));
    owner.signal.addEventListener("abort", () => this.clear());
  }

  /** Call `set` and `id` inside `state`. */
  update(state: () => void): void {
    const before = this.#held;
    this.#held = new Map();
    this.#observer?.disconnect();
    state();
    for (const [element, names] of before) {
      for (const name of names) if (!this.#held.get(element)?.has(name)) this.#release(element, name);
    }
    for (const element of this.#held.keys()) this.#observer?.observe(element, { attributes: true });
  }

  clear(): void {
    this.update(() => {});
  }

  set(element: Element, values: MarkValues): void {
    const marks = marksOn.get(element) ?? new Map<string, Mark>();
    const names = this.#held.get(element) ?? new Set<string>();
    marksOn.set(element, marks);
    this.#held.set(element, names);
    for (const [name, value] of Object.entries(values)) {
      const original = authored(element, name);
      const holders = marks.get(name)?.holders ?? new Set();
      writeMark(element, name, value);
      marks.set(name, { original, written: readMark(element, name), holders: holders.add(this) });
      names.add(name);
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

  #release(element: Element, name: string): void {
    const marks = marksOn.get(element);
    const holders = marks?.get(name)?.holders;
    holders?.delete(this);
    if (holders?.size) return;
    writeMark(element, name, authored(element, name));
    marks?.delete(name);
  }

  #isOverwritten(): boolean {
    return [...this.#held].some(([element, names]) =>
      [...names].some((name) => readMark(element, name) !== marksOn.get(element)?.get(name)?.written),
    );
  }
}

/** The value as the page gave it, whatever has been marked over it. */
export function authored(element: Element, name: string): string | null {
  const mark = marksOn.get(element)?.get(name);
  const current = readMark(element, name);
  return mark && current === mark.written ? mark.original : current;
}

export function isGeneratedId(id: string): boolean {
  return /^fnbus-\d+$/.test(id);
}

/** Hides an element, or shows it also if the page hid it as jQuery does, with an inline style. */
export function visibility(element: Element, visible: boolean): MarkValues {
  if (!visible) return { hidden: authored(element, "hidden") ?? "" };
  return authored(element, "style.display") === "none" ? { hidden: null, "style.display": null } : { hidden: null };
}
