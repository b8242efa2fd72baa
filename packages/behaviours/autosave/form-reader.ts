import { currentValues, type Field, fieldsOf, type Group, groupFields } from "./fields.js";
import { hasCardNumber, isSecretField } from "./secrets.js";

/** The fields of a form that a draft may hold. */
export class FormReader {
  readonly #form: HTMLFormElement;
  /** Once secret, always secret: some "show password" buttons swap in a new field of the same name. */
  readonly #secretNames = new Set<string>();
  /** Each field seen so far, and for a select its last option, since options arrive late too. */
  #known = new Map<Field, Element | undefined>();

  constructor(form: HTMLFormElement) {
    this.#form = form;
  }

  isSecret(name: string): boolean {
    return this.#secretNames.has(name);
  }

  groups(): Map<string, Group> {
    return groupFields(this.#allowed().filter(({ type }) => type !== "hidden"));
  }

  /** As a submit would send them. Hidden fields are there too, as the server needs to know the record. */
  body(): URLSearchParams {
    const body = new URLSearchParams();
    for (const field of this.#allowed()) {
      // `_method` is the verb of the form's own action.
      if (field.matches(":disabled") || field.name === "_method") continue;
      const [group] = groupFields([field]).values();
      for (const value of currentValues(group as Group)) {
        if (!hasCardNumber(value)) body.append(field.name, value.replace(/\r?\n/g, "\r\n"));
      }
    }
    return body;
  }

  /** What came and went since the last call. */
  changes(): { added: Set<Field>; removed: Field[]; isRenewed: boolean } {
    const former = this.#known;
    const lastOption = (field: Field) =>
      field instanceof HTMLSelectElement ? field.options[field.length - 1] : undefined;
    const known = (this.#known = new Map(fieldsOf(this.#form).map((field) => [field, lastOption(field)])));
    return {
      added: new Set([...known.keys()].filter((field) => !former.has(field) || former.get(field) !== known.get(field))),
      removed: [...former.keys()].filter((field) => !known.has(field)),
      isRenewed: known.size > 0 && ![...known.keys()].some((field) => former.has(field)),
    };
  }

  #allowed(): Field[] {
    const fields = fieldsOf(this.#form);
    for (const field of fields) if (isSecretField(field)) this.#secretNames.add(field.name);
    return fields.filter(
      (field) => !this.#secretNames.has(field.name) && !field.closest("[data-autosave-ignore],[data-fn-ignore]"),
    );
  }
}
