import { unshadowed } from "../../../core/src/internal.js";
import { refusedRows } from "./refused-rows.js";

const PLACEHOLDERS = /__prefix__|__[A-Z]+__|NEW_[A-Z]+/;

/** The numbered fields of a nested form, as Rails, Django and PHP name them: `rows[3][title]`, `rows-3-title`. */
export class NestedFields {
  readonly #scope: Element;
  readonly #prefix: string;
  readonly #placeholder: string;
  /** Matches the prefix as ids spell it too: `post[tags][` is `post_tags_` there. */
  readonly #spellings: string;

  /** Reads the naming from a blank row, whose names have a placeholder for the index. Gives nothing if none has. */
  static from(scope: Element, blankRow: Element, placeholder?: string): NestedFields | undefined {
    for (const name of namesIn(blankRow)) {
      const found = placeholder || PLACEHOLDERS.exec(name)?.[0];
      if (found && name.includes(found)) return new NestedFields(scope, name.slice(0, name.indexOf(found)), found);
    }
    return undefined;
  }

  private constructor(scope: Element, prefix: string, placeholder: string) {
    this.#scope = unshadowed(scope);
    this.#prefix = prefix;
    this.#placeholder = placeholder;
    this.#spellings = prefix.replace(/[^\p{L}\p{N}]+/gu, "[^\\p{L}\\p{N}]+");
  }

  /** The names of all rows' fields. */
  get names(): string[] {
    return namesIn(this.#scope, this.#prefix).filter((name) => this.indexOf(name) >= 0);
  }

  /** One more than the highest index in use. */
  get nextIndex(): number {
    return this.names.reduce((highest, name) => Math.max(highest, this.indexOf(name)), -1) + 1;
  }

  /** The index in a field's name, or of a row. -1 if there is none. */
  indexOf(item: string | Element): number {
    const name = [typeof item === "string" ? item : namesIn(item)].flat().find((each) => each.startsWith(this.#prefix));
    return Number(/^\d+/.exec(name?.slice(this.#prefix.length) ?? "")?.[0] ?? -1);
  }

  /** A field of Django's management form, such as `TOTAL_FORMS`. Only a formset has them. */
  management(name: string): HTMLInputElement | undefined {
    const selector = `input[name="${CSS.escape(this.#prefix + name)}"]`;
    return this.#scope.querySelector<HTMLInputElement>(selector) ?? undefined;
  }

  /** The row's own field that asks the server to delete it. Rails puts a hidden twin before its checkbox. */
  deleteFlagOf(row: Element): HTMLInputElement | undefined {
    const start = this.#prefix + this.indexOf(row);
    const names = [`${start}][_destroy]`, `${start}-DELETE`];
    return [...row.querySelectorAll("input")].findLast(({ name }) => names.includes(name));
  }

  /** Whether Rails or Django has a record for the row, which stays unless its flag is sent. */
  isStored(row: Element): boolean {
    const index = this.indexOf(row);
    const isRails = this.#prefix.endsWith("_attributes][");
    if (!isRails) return index < Number(this.management("INITIAL_FORMS")?.value ?? -1);
    return !!this.#scope.querySelector(`[name="${CSS.escape(`${this.#prefix}${index}][id]`)}"]:not([value=""])[value]`);
  }

  /** Of the rows that came back marked for deletion, those that the form's errors say the server would not delete. */
  refusedAmong(rows: Element[]): Element[] {
    return refusedRows(this.#scope, rows);
  }

  /** Numbers a copy of the blank row. An id without the prefix cannot be renumbered, so it gets `serial`: use each once. */
  number(row: Element, index: number, serial: number): void {
    const pattern = new RegExp(this.#spellings, "u");
    // The first in each word alone: a second one is a nested row's.
    rewrite(row, (word) => word.replace(this.#placeholder, `${pattern.test(word) ? index : serial}`));
  }

  /** Gives a row another index: in its names, its ids and all that refers to them, also in its templates. */
  renumber(row: Element, index: number): void {
    const pattern = new RegExp(`(${this.#spellings})${this.indexOf(row)}(?!\\d)`, "u");
    rewrite(row, (word) => word.replace(pattern, (_, prefix) => prefix + index));
  }
}

function namesIn(scope: Element, prefix = ""): string[] {
  const selector = `[name${prefix && `^="${CSS.escape(prefix)}"`}]:not(a,details,iframe,slot)`;
  const fields = [...(scope.matches(selector) ? [scope] : []), ...scope.querySelectorAll(selector)];
  return fields.map((field) => field.getAttribute("name") as string);
}

function rewrite(element: Element, change: (word: string) => string): void {
  for (const attribute of element.attributes) {
    const value = attribute.value.replace(/\S+/g, change);
    if (value !== attribute.value) attribute.value = value;
  }
  const { children } = element instanceof HTMLTemplateElement ? element.content : element;
  for (const child of children) rewrite(child, change);
}
