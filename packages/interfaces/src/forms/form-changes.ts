import { unshadowed } from "../../../core/src/internal.js";

type Field = HTMLInputElement;

const FIELDS = ":is(input,select,textarea)[name]:not([type=submit],[type=button],[type=reset],[type=image])";
/** Scripts renew these CSRF tokens. */
const TOKENS = ["authenticity_token", "_token", "csrfmiddlewaretoken"];

/**
 * Tells which of a form's fields differ from what the server sent. It goes by names, so it holds through swaps, and an
 * answer that echoes the typed text does not make that text look saved.
 */
export class FormChanges {
  readonly #form: HTMLFormElement;
  /** By name. A late field came after the person began, so it is no change if it goes again. */
  readonly #originals = new Map<string, { value: string; field: Field; isLate: boolean }>();
  #isTouched = false;

  /** With `earlier`, it goes on from the form that this one has replaced. */
  constructor({ element, signal }: { element: HTMLFormElement; signal: AbortSignal }, earlier?: FormChanges) {
    this.#form = unshadowed(element);
    if (earlier) for (const [name, original] of earlier.#originals) this.#originals.set(name, original);
    this.#noteNewFields();
    for (const type of ["pointerdown", "focusin"]) {
      this.#form.addEventListener(type, () => this.#touched(), { capture: true, signal });
    }
  }

  /** The first field of each name that has changed. One that was removed is no longer in the page. */
  get fields(): Element[] {
    this.#noteNewFields();
    const groups = this.#groups();
    return [...this.#originals].flatMap(([name, { value, field, isLate }]) => {
      const fields = groups.get(name);
      const isChanged = fields ? valueIn(fields) !== value : !isLate;
      return isChanged ? (fields?.[0] ?? field) : [];
    });
  }

  /** Takes what the form holds now as unchanged. */
  accept(): void {
    this.#originals.clear();
    this.#isTouched = true;
    for (const [name, fields] of this.#groups()) {
      this.#originals.set(name, { value: valueIn(fields), field: fields[0] as Field, isLate: false });
    }
  }

  /** Hidden fields count from here on, since editors and other plugins fill them as they start. */
  #touched(): void {
    this.#noteNewFields({ withHidden: true });
    this.#isTouched = true;
  }

  #noteNewFields({ withHidden = this.#isTouched } = {}): void {
    const isLate = this.#isTouched;
    for (const [name, fields] of this.#groups()) {
      const isHidden = fields.every(({ type }) => type === "hidden");
      if (this.#originals.has(name) || (isHidden && !withHidden)) continue;
      const value = valueIn(isHidden && isLate ? [] : afterReset(fields));
      this.#originals.set(name, { value, field: fields[0] as Field, isLate });
    }
  }

  #groups(): Map<string, Field[]> {
    const groups = new Map<string, Field[]>();
    for (const field of this.#form.elements as Iterable<Field>) {
      if (!field.matches(FIELDS) || TOKENS.includes(field.name)) continue;
      if (!groups.get(field.name)?.push(field)) groups.set(field.name, [field]);
    }
    return groups;
  }
}

/** Copies, as the browser would reset them. `defaultValue` will not do: a colour or a time is tidied before it is shown. */
function afterReset(fields: Field[]): Field[] {
  const form = document.createElement("form");
  const copies = fields.map((field) => field.cloneNode(true) as Field);
  for (const copy of copies) unshadowed(form).append(copy);
  unshadowed(form).reset();
  return copies;
}

function valueIn(fields: Field[]): string {
  const values = fields.flatMap((field) => {
    if (field instanceof HTMLSelectElement) return [...field.selectedOptions].map(({ value }) => value);
    if (field.files) return [...field.files].map(({ name, size, lastModified }) => `${name} ${size} ${lastModified}`);
    if (field.type === "checkbox" || field.type === "radio") return field.checked ? `ticked ${field.value}` : "";
    return field.value;
  });
  return JSON.stringify(values.filter(Boolean));
}
