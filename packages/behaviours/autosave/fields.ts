import { unshadowed } from "fnbus/interfaces";
import { editorOf } from "./editors.js";

export type Field = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** `text`: each field has one value, and order tells them apart. `choice`: the values that are ticked or selected. */
export type Kind = "text" | "choice";

/** The fields of one name and kind. A draft keeps one list of values for them all. */
export interface Group {
  readonly name: string;
  readonly kind: Kind;
  readonly fields: Field[];
}

/** The named fields of a form, with those that a `form` attribute joins to it. */
export function fieldsOf(form: HTMLFormElement): Field[] {
  return [...unshadowed(form).elements].filter(
    (field): field is Field =>
      field.matches("input,select,textarea") &&
      (field as Field).name !== "" &&
      !/^(file|submit|reset|button|image)$/.test((field as Field).type),
  );
}

/** Whether it is the hidden field that tells Rails or Django to delete a row's record. */
export function isRemovalFlag({ type, name }: Field): boolean {
  return type === "hidden" && /(\[_destroy\]|-DELETE)$/.test(name);
}

// A hidden field's value is its attribute, so the server's is lost once a script sets another.
const flagDefaults = new WeakMap<Field, string>();

/** Call it before a script can have changed the flag. */
export function rememberFlag(flag: Field): void {
  if (!flagDefaults.has(flag)) flagDefaults.set(flag, flag.value);
}

export function idOf({ kind, name }: { readonly kind: Kind; readonly name: string }): string {
  return `${kind}:${name}`;
}

export function groupFields(fields: Field[]): Map<string, Group> {
  const groups = new Map<string, Group>();
  for (const field of fields) {
    const kind = /^(checkbox|radio|select-multiple)$/.test(field.type) ? "choice" : "text";
    const id = idOf({ kind, name: field.name });
    if (!groups.has(id)) groups.set(id, { name: field.name, kind, fields: [] });
    groups.get(id)?.fields.push(field);
  }
  return groups;
}

export function currentValues({ kind, fields }: Group): string[] {
  if (kind === "text") return fields.map(textOf);
  return fields.flatMap((field) => {
    if (field instanceof HTMLSelectElement) return [...field.selectedOptions].map(({ value }) => value);
    return (field as HTMLInputElement).checked ? field.value : [];
  });
}

function textOf(field: Field): string {
  return editorOf(field)?.read() ?? field.value;
}

/** The values that the server wrote in the markup. */
export function serverValues({ kind, fields }: Group): string[] {
  return fields.flatMap((field) => {
    if (field instanceof HTMLSelectElement) {
      const options = [...field.options];
      const selected = options.filter((option) => option.hasAttribute("selected"));
      if (kind === "choice") return selected.map(({ value }) => value);
      const first = field.size > 1 ? undefined : options.find((option) => !option.disabled);
      return (selected.at(-1) ?? first)?.value ?? "";
    }
    if (kind === "choice") return field.hasAttribute("checked") ? field.value : [];
    if (field.type === "hidden") return editorOf(field)?.serverValue ?? flagDefaults.get(field) ?? field.value;
    if (/^(text|textarea)$/.test(field.type)) return field.defaultValue;
    // The browser tidies the others: a range with no value stands at its middle.
    return Object.assign(field.cloneNode() as Field, { value: field.defaultValue }).value;
  });
}

/** Blank fields at the end do not count, as a page may come with more or fewer of them. Nor do kinds of line break. */
export function areSame(a: string[], b: string[]): boolean {
  const at = (values: string[], index: number) => values[index]?.replaceAll("\r\n", "\n") ?? "";
  return (a.length > b.length ? a : b).every((_, index) => at(a, index) === at(b, index));
}

/** Puts values in those of a group's fields that `may` allows. Gives the fields that it changed. */
export function writeValues({ kind, fields }: Group, values: string[], may: (field: Field) => boolean): Field[] {
  const assign = <Target, Key extends keyof Target>(target: Target, key: Key, value: Target[Key]) => {
    if (target[key] === value) return false;
    target[key] = value;
    return true;
  };
  const chosen = new Set(values);
  // Ticking the draft's radio button unticks the others; without that button, the server's choice should stay.
  const isOffered = values.length === 0 || fields.some(({ value }) => chosen.has(value));

  return fields.filter((field, index) => {
    if (!may(field)) return false;
    const isSelect = field instanceof HTMLSelectElement;
    if (kind === "text") {
      const value = values[index];
      const isMissing = isSelect && ![...field.options].some((option) => option.value === value);
      if (value === undefined || isMissing || value === textOf(field)) return false;
      const editor = editorOf(field);
      if (editor) editor.write(value);
      else field.value = value;
      return true;
    }
    if (isSelect) {
      const changed = [...field.options].filter((option) => assign(option, "selected", chosen.has(option.value)));
      return changed.length > 0;
    }
    if (field.type === "radio" && (!isOffered || (values.length > 0 && !chosen.has(field.value)))) return false;
    return assign(field as HTMLInputElement, "checked", chosen.has(field.value));
  });
}
