import { editorOf } from "./editors.js";
import { currentValues, type Field, fieldsOf, type Group, groupFields, isRemovalFlag, rememberFlag } from "./fields.js";
import { hasCardNumber, isSecretField } from "./secrets.js";

export interface FormChanges {
  readonly added: Set<Field>;
  readonly hasRemoved: boolean;
  /** The groups that the form no longer has. None if it has no fields at all, as it is then between two renderings. */
  readonly lost: Group[];
  /** None of its fields was there before. */
  readonly isRenewed: boolean;
}

const IGNORED = "[data-autosave-ignore],[data-fn-ignore]";

/** The fields of a form that a draft may hold. */
export class FormReader {
  readonly #form: HTMLFormElement;
  /** Once secret, always secret: some "show password" buttons swap in a new field of the same name. */
  readonly #secretNames = new Set<string>();
  /** Each field seen so far, with the part of it that may arrive later. */
  #known = new Map<Field, Element | undefined>();
  #knownGroups = new Map<string, Group>();

  constructor(form: HTMLFormElement) {
    this.#form = form;
  }

  isSecret(name: string): boolean {
    return this.#secretNames.has(name);
  }

  groups(): Map<string, Group> {
    return groupFields(
      this.#allowed().filter((field) => field.type !== "hidden" || editorOf(field) || isRemovalFlag(field)),
    );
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
  changes(): FormChanges {
    const fields = fieldsOf(this.#form);
    const former = this.#known;
    const formerGroups = this.#knownGroups;
    const known = (this.#known = new Map(fields.map((field) => [field, latePartOf(field)])));
    const groups = (this.#knownGroups = groupFields(fields));
    for (const flag of fields.filter(isRemovalFlag)) rememberFlag(flag);
    return {
      added: new Set(fields.filter((field) => !former.has(field) || former.get(field) !== known.get(field))),
      hasRemoved: [...former.keys()].some((field) => !known.has(field)),
      lost: fields.length > 0 ? [...formerGroups].flatMap(([id, group]) => (groups.has(id) ? [] : group)) : [],
      isRenewed: fields.length > 0 && !fields.some((field) => former.has(field)),
    };
  }

  #allowed(): Field[] {
    const fields = fieldsOf(this.#form);
    for (const field of fields) if (isSecretField(field)) this.#secretNames.add(field.name);
    return fields.filter(
      (field) =>
        !this.#secretNames.has(field.name) && !field.closest(IGNORED) && !editorOf(field)?.element.closest(IGNORED),
    );
  }
}

/** A select's last option, or the editor without which a hidden field is not kept. */
function latePartOf(field: Field): Element | undefined {
  if (field instanceof HTMLSelectElement) return field.options[field.length - 1];
  return field.type === "hidden" ? editorOf(field)?.element : undefined;
}
