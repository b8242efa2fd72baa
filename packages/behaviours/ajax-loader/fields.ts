export const isForm = (element: unknown): element is HTMLFormElement => element instanceof HTMLFormElement;

/** A custom element that takes part in its form, as a field does. */
export function isCustomField(element: Element): boolean {
  return !isForm(element) && !!(element.constructor as { formAssociated?: boolean }).formAssociated;
}
