import { unshadowed } from "../../../core/src/internal.js";
import { findErrors } from "../conventions/errors.js";
import { FieldGroup } from "../forms/field-group.js";

const FIELDS = ":is(input,select,textarea)[name]:not([type=hidden],[type=submit],[type=button])";

/**
 * Of the rows that a server has sent back marked for deletion, those that it may have refused to delete: the ones that
 * hold an error, or else all, if the form has errors and none is about a field that the user could correct.
 */
export function refusedRows(form: Element, rows: Element[]): Element[] {
  const withErrors = rows.filter((row) => findErrors(row).length > 0);
  if (withErrors.length > 0 || rows.length === 0) return withErrors;
  const isInSight = (element: Element) => !element.closest("[hidden]");
  if (!findErrors(form).some(isInSight)) return [];
  const marked = new Set(rows.flatMap((row) => [...row.querySelectorAll(FIELDS)]));
  const others = [...unshadowed(form).querySelectorAll(FIELDS)].filter((field) => !marked.has(field));
  return others.some((field) => isInSight(field) && new FieldGroup(field).isInvalid) ? [] : rows;
}
