import { unshadowed } from "../../../core/src/internal.js";
import { within } from "../dom/tree.js";

/** Marks that sites also use for standing warnings. */
export const GENERIC_ERROR_MARKS = ".alert-danger,.alert-error,.errors,.error";

/** What hides an element in markup that no stylesheet has reached yet. */
export const HIDDEN = '[hidden],.hidden,.d-none,[style*="display:none"],[style*="display: none"]';

const ERROR_MARKS = [
  "[aria-invalid=true]",
  // Rails.
  ".field_with_errors,#error_explanation",
  // Django and its admin.
  ".errorlist,.errornote",
  // Bootstrap, as Laravel and Symfony use it. A plain .invalid-feedback is there, unseen, in valid forms too.
  ".is-invalid,.has-error,.invalid-feedback.d-block,.form-error-message",
  // Laravel's starter kits.
  "ul.text-red-600",
  GENERIC_ERROR_MARKS,
].join();

/**
 * The marks, at or inside `root`, by which a server says that input is wrong: fields, their wrappers and messages. Hidden and empty ones are
 * left out. With no selector, it knows those of Rails, Django, Laravel, Symfony and Bootstrap.
 */
export function findErrors(root: ParentNode, selector?: string): Element[] {
  const marks = selector || ERROR_MARKS;
  const found = root instanceof Element ? within([root], marks) : [...root.querySelectorAll(marks)];
  return found.filter((mark) => {
    const view = unshadowed(mark);
    if (isHiddenIn(root, mark)) return false;
    const fields = "input,select,textarea,[aria-invalid]";
    return view.matches(fields) || !!view.querySelector(fields) || !!view.textContent?.trim();
  });
}

/** A closed tab or panel does not count: its errors are there for the user to open. */
function isHiddenIn(root: ParentNode, mark: Element): boolean {
  const hidden = mark.closest(HIDDEN);
  if (!hidden || hidden === mark) return !!hidden;
  if (hidden === root || !root.contains(hidden)) return false;
  const id = CSS.escape(hidden.getAttribute("id") ?? "");
  return !hidden.matches("[role=tabpanel]") && !(id && root.querySelector(`[href$="#${id}"],[aria-controls~="${id}"]`));
}
