import { unshadowed } from "fnbus/interfaces";

export type RowField = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

// A browser puts nothing back into these.
const UNRESTORED = /^(hidden|password|submit|reset|button|image)$/;
const SECRET = /passw|secret|one-time-code|\bcc-/i;

/** The fields that a browser may fill on Back, each by a key that does not depend on how the rows are sorted. */
export function fieldsByKey(rowsInServerOrder: Element[]): Map<string, RowField> {
  const fields = new Map<string, RowField>();
  const uses = new Map<string, number>();
  for (const row of rowsInServerOrder) {
    for (const field of unshadowed(row).querySelectorAll<RowField>("input,select,textarea")) {
      if (UNRESTORED.test(field.type) || autocompleteOf(field) === "off") continue;
      const id = unshadowed(row).id.replace(/^fnbus-\d+$/, "");
      const likeness = JSON.stringify([id, field.type, field.name, isTickable(field) ? field.value : ""]);
      const use = (uses.get(likeness) ?? 0) + 1;
      uses.set(likeness, use);
      fields.set(likeness + use, field);
    }
  }
  return fields;
}

/** Whether it holds something of the person's that may be stored. */
export function isChanged(field: RowField): boolean {
  if (field.type === "file" || SECRET.test(`${field.name} ${autocompleteOf(field)}`)) return false;
  return !areEqual(stateOf(field), serverStateOf(field));
}

export function stateOf(field: RowField): string[] {
  if (field instanceof HTMLSelectElement) return [...field.selectedOptions].map(({ value }) => value);
  return isTickable(field) && !field.checked ? [] : [field.value];
}

/** With no state, the field gets the server's. Gives whether it changed. */
export function writeState(field: RowField, state = serverStateOf(field)): boolean {
  if (areEqual(state, stateOf(field))) return false;
  if (field instanceof HTMLSelectElement) {
    for (const option of field.options) option.selected = state.includes(option.value);
  } else if (isTickable(field)) field.checked = state.length > 0;
  else field.value = state[0] ?? "";
  return true;
}

function serverStateOf(field: RowField): string[] {
  // A select's copy has no more than its markup.
  if (field instanceof HTMLSelectElement) return stateOf(field.cloneNode(true) as RowField);
  if (isTickable(field)) return field.defaultChecked ? [field.value] : [];
  return [field.type === "file" ? "" : field.defaultValue];
}

function isTickable(field: RowField): field is HTMLInputElement & { type: "checkbox" | "radio" } {
  return field.type === "checkbox" || field.type === "radio";
}

function autocompleteOf(field: RowField): string {
  const ofForm = field.form && unshadowed(field.form).getAttribute("autocomplete");
  return (field.getAttribute("autocomplete") ?? ofForm ?? "").toLowerCase();
}

function areEqual(a: string[], b: string[]): boolean {
  return a.length === b.length && a.every((value, index) => value === b[index]);
}
