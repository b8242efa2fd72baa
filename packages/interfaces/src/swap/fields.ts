import { unshadowed } from "../../../core/src/internal.js";

// A select and a textarea have all of an input's members that are used here without a check.
export type Field = HTMLInputElement;
export type Root = Document | ShadowRoot;

/** What the fields held when a request left. */
export type FieldMemory = Map<Element, string>;

export const FIELDS = "input:not([type=hidden],[type=submit],[type=button],[type=image],[type=reset]),textarea,select";
export const isTickable = (field: Field) => /checkbox|radio/.test(field.type);

export function isField(element: Element): element is Field {
  return unshadowed(element).matches(FIELDS);
}

export function fieldsUnder(root: ParentNode): Iterable<Field> {
  // A search for one tag is several times as quick as one for a list, and a large table seldom has a field.
  return ["input", "textarea", "select"].some((tag) => root.querySelector(tag))
    ? root.querySelectorAll<Field>(FIELDS)
    : [];
}

export function rememberFields(root: Root): FieldMemory {
  return new Map([...fieldsUnder(root)].map((field) => [field, stateOf(field)]));
}

/** Whether the field was changed after the request left. */
export function isUnsent(field: Field, memory: FieldMemory): boolean {
  return stateOf(field) !== (memory.get(field) ?? stateOf(field, true));
}

/** Whether the field holds something other than its markup says. */
export function isEdited(field: Field): boolean {
  return stateOf(field) !== stateOf(field, true);
}

/** What a field holds, or what its markup says, as text that can be compared. */
export function stateOf(field: Field, initial?: boolean): string {
  if (field instanceof HTMLSelectElement) {
    const chosen = [...field.options].filter((option) => (initial ? option.defaultSelected : option.selected));
    return `${(chosen.length || field.multiple ? chosen : [field.options[0]]).map((option) => option?.value)}`;
  }
  if (isTickable(field)) return `${initial ? field.defaultChecked : field.checked}`;
  return initial ? field.defaultValue : field.value;
}
