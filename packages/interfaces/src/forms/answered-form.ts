import { FnbusError, unshadowed } from "../../../core/src/internal.js";
import { findErrors, HIDDEN } from "../conventions/index.js";
import { parseHtml } from "../fragment/parse.js";
import { placeHtml } from "../swap/place-html.js";
import { FieldGroup } from "./field-group.js";
import { isInRow, pairFields } from "./pair-fields.js";

type Field = HTMLInputElement;

interface Owner {
  readonly name: string;
  readonly element: HTMLFormElement;
  /** `group` selects a field's wrapper, and `errors` is as for `findErrors`. Both have good defaults. */
  readonly options: { group?: string; errors?: string };
}

const FIELDS = ":is(input,select,textarea)[name]:not([type=hidden],[type=submit],[type=button],[type=file])";
const TAKEN_OVER = `${HIDDEN},[aria-hidden=true],[tabindex="-1"]`;

/** A form as the server has rendered it anew, from which parts can be shown while the rest of the page stays. */
export class AnsweredForm {
  readonly #owner: Owner;
  readonly #root: ParentNode;
  /** The answer's field for each in the page. */
  readonly #twins: Map<Field, Field>;

  /** Takes the form that has most of the owner's fields, since a layout may have others. Gives nothing if none has any. */
  static from(html: string, url: string, owner: Owner): AnsweredForm | undefined {
    const { root } = parseHtml(html, url);
    const names = new Set(fieldsIn(owner.element).map(({ name }) => name));
    const shared = (other: ParentNode) => fieldsIn(other).filter(({ name }) => names.has(name)).length;
    const forms = [...root.querySelectorAll("form")].sort((a, b) => shared(b) - shared(a));
    const found = [...forms, root].find(shared);
    return found && new AnsweredForm(owner, found);
  }

  /** Takes a field's messages and error marks out of the page. */
  static clearField(field: Field, owner: Owner): void {
    new FieldGroup(field, owner.options).clear();
  }

  private constructor(owner: Owner, root: ParentNode) {
    this.#owner = owner;
    this.#root = root;
    this.#twins = pairFields(fieldsIn(owner.element), fieldsIn(root));
    for (const [field, twin] of this.#twins) {
      if (twin.value === field.value && twin.checked === field.checked) copyDefault(field, twin);
    }
  }

  get hasErrors(): boolean {
    return findErrors(this.#root, this.#owner.options.errors).length > 0;
  }

  /** Whether the page shows the field as valid, and whether the answer says something else about it. */
  compareField(field: Field): { wasValid: boolean; differs: boolean } {
    const twin = this.#twins.get(field);
    const old = new FieldGroup(field, this.#owner.options);
    const fresh = twin ? new FieldGroup(twin, this.#owner.options) : old;
    return { wasValid: !old.isInvalid, differs: old.isInvalid !== fresh.isInvalid || old.text !== fresh.text };
  }

  /** Shows a field's label and messages as the answer has them. Gives nothing if the answer lacks the field. */
  async placeField(field: Field): Promise<{ isValid: boolean; message: string } | undefined> {
    const owner = this.#owner;
    const twin = this.#twins.get(field);
    if (!field.isConnected || !(twin || isInRow(field))) return undefined;
    const old = new FieldGroup(field, owner.options);
    // A morph would bring it back into sight.
    if (old.element !== field && old.element.hasAttribute("hidden")) return undefined;
    if (!twin) {
      // The server has dropped the row as blank, so nothing is wrong with it.
      old.clear();
      return { isValid: true, message: "" };
    }
    const fresh = new FieldGroup(twin, owner.options);
    const { isInvalid, text } = fresh;
    for (const each of new Set([field, ...fieldsIn(old.element)])) {
      const itsTwin = this.#twins.get(each);
      if (itsTwin) copyDefault(each, itsTwin);
    }
    if (isInvalid) twin.setAttribute("aria-invalid", "true");
    for (const side of ["before", "after"] as const) {
      old[side]?.remove();
      if (fresh[side]) await this.#place(fresh[side], side === "before" ? old.start : old.element, side);
    }
    // A morph would give a row the number that it has in the answer.
    if (this.#isTakenOver(field) || twin.name !== field.name) await this.#placeMessages(field, old, fresh);
    else await this.#place(fresh.element, old.element, "morph");
    return { isValid: !isInvalid, message: text };
  }

  /** Shows the parts of the form that match as the answer has them. Fields that were edited keep their input. */
  async placeParts(selector: string): Promise<void> {
    const [parts, fresh] = [this.#owner.element, this.#root].map((form) => unshadowed(form).querySelectorAll(selector));
    if (!parts?.length || parts.length !== fresh?.length) {
      const counts = `${parts?.length} in the form and ${fresh?.length} in the answer`;
      throw new FnbusError(`"${selector}" matches ${counts}. Render each part always, even if empty.`, this.#owner);
    }
    for (const [index, part] of parts.entries()) {
      // A plugin starts afresh on a new element, and so reads the new options.
      const hasPlugin = [part, ...fieldsIn(part)].some((field) => this.#isTakenOver(field));
      await this.#place(fresh[index] as Element, part, hasPlugin ? "outer" : "morph");
    }
  }

  /** Whether a plugin such as Select2 has hidden the field behind elements of its own, which a morph would remove. */
  #isTakenOver(field: Element): boolean {
    const twin = this.#twins.get(field as Field);
    return !!twin && field.matches(TAKEN_OVER) && !twin.matches(TAKEN_OVER);
  }

  async #placeMessages(field: Field, old: FieldGroup, fresh: FieldGroup): Promise<void> {
    const isInside = (group: FieldGroup) => (message: Element) => group.element.contains(message);
    for (const message of old.messages.filter(isInside(old))) message.remove();
    for (const message of fresh.messages.filter(isInside(fresh))) {
      await this.#place(message, old.element, old.element === field ? "after" : "append");
    }
    if (old.element !== field) old.element.className = fresh.element.className;
    field.ariaInvalid = fresh.isInvalid ? "true" : null;
    field.classList.toggle("is-invalid", this.#twins.get(field)?.classList.contains("is-invalid") ?? false);
  }

  /** From a copy, so that the answer stays whole for the next part. */
  #place(fresh: Element, target: Element, swap: string): Promise<unknown> {
    return placeHtml(fresh.cloneNode(true), { owner: this.#owner, target, swap });
  }
}

function fieldsIn(root: ParentNode): Field[] {
  return [...unshadowed(root).querySelectorAll<Field>(FIELDS)];
}

/** Takes back the answer's echo of unsaved input, or a reset and a draft would take that for the stored value. */
function copyDefault(field: Field, twin: Field): void {
  if (twin instanceof HTMLSelectElement) {
    const stored = [...field.querySelectorAll<HTMLOptionElement>("[selected]")].map(({ value }) => value);
    for (const option of twin.options) option.defaultSelected = stored.includes(option.value);
  } else if (field.type === "checkbox" || field.type === "radio") twin.defaultChecked = field.defaultChecked;
  else twin.defaultValue = field.defaultValue;
}
