// What links, buttons and lone fields send. A form knows that itself.
import { unshadowed } from "fnbus/interfaces";
import { rootOf, within } from "../../interfaces/src/dom/index.js";
import { findTarget } from "../../interfaces/src/swap/index.js";

const CONTROLS = "input,select,textarea,button";

export const isForm = (element: unknown): element is HTMLFormElement => element instanceof HTMLFormElement;

/** A custom element that takes part in its form, as a field does. */
export function isCustomField(element: Element): boolean {
  return !isForm(element) && !!(element.constructor as { formAssociated?: boolean }).formAssociated;
}

export function formOf(control: Element): HTMLFormElement | null {
  const { form } = control as HTMLInputElement;
  if (isForm(form) || !isCustomField(control)) return isForm(form) ? form : null;
  const id = control.getAttribute("form");
  return id ? rootOf(control).querySelector(`form#${CSS.escape(id)}`) : control.closest("form");
}

/** The name under which a lone field or button is sent. A link's `name` is none. */
export function nameOf(control: Element): string {
  return ((control.matches(CONTROLS) || isCustomField(control)) && control.getAttribute("name")) || "";
}

/** What a lone field or button sends. */
export function fieldsOf(control: Element): FormData {
  const fields = new FormData();
  const name = nameOf(control);
  const form = name ? formOf(control) : null;
  // Only the form knows what a custom field holds. And with a hidden twin, an unticked box sends the twin's value.
  const isTwin = (other: Element) => other.matches("[type=hidden]") && nameOf(other) === name;
  const asksForm =
    form &&
    (isCustomField(control) || (control.matches("[type=checkbox]") && [...unshadowed(form).elements].some(isTwin)));
  for (const value of asksForm ? new FormData(form).getAll(name) : valuesOf(control)) fields.append(name, value);
  return fields;
}

/** Adds the fields at or inside what `selector` names, but for those whose name is sent already. */
export function addIncluded(fields: FormData, selector: string, source: Element, container: Element): Element[] {
  const isRelative = /^\s*(closest|find|next)\s/.test(selector);
  const regions = isRelative
    ? [findTarget(selector, source, container) ?? []].flat()
    : [...rootOf(source).querySelectorAll(selector)];
  if (!regions.length) throw new Error(`include "${selector}" matches nothing.`);
  const taken = new Set(fields.keys());
  const controls = [
    ...new Set(within(regions, "[name]:not(:disabled,button,[type=submit],[type=button],[type=reset],[type=image])")),
  ];
  const included = controls.filter((control) => !isForm(control) && !taken.has(nameOf(control)));
  for (const control of included) {
    const name = nameOf(control);
    for (const value of isCustomField(control) ? fieldsOf(control).getAll(name) : valuesOf(control))
      fields.append(name, value);
  }
  return included;
}

function valuesOf(control: Element): Iterable<FormDataEntryValue> {
  const { type, checked, files, value } = control as HTMLInputElement;
  if (!nameOf(control) || (/checkbox|radio/.test(type) && !checked)) return [];
  if (control instanceof HTMLSelectElement) return [...control.selectedOptions].map((option) => option.value);
  return files ?? [value ?? ""];
}
