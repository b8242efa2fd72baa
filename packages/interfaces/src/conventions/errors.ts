import { unshadowed } from "../../../core/src/internal.js";
import { HIDDEN, matchesIn, namesOf, textIn, wordsInName } from "./markup.js";
import { markupOf } from "./table.js";

const FIELDS = "input,select,textarea,[aria-invalid]";
const MAYBE_NAMED = "[class*=error i],[class*=invalid i]";
/** With one of these, the class is there in valid forms too: `no-errors`, `invalid-feedback`, `invalid:ring`. */
const STANDS_BY = /:|\bno[-_]|^invalid-(feedback|tooltip)$|^form-error$/;

/**
 * The marks, at or inside `root`, by which a server says that input is wrong: fields, their wrappers and messages.
 * Hidden and empty ones are left out. With no selector, it knows those of the usual frameworks and the site's own.
 * `isSure` leaves out those that sites also use for banners, such as `.alert-danger`.
 */
export function findErrors(root: ParentNode, selector?: string, { isSure = false } = {}): Element[] {
  const marks = selector || (isSure ? markupOf("errors") : `${markupOf("errors")},${markupOf("maybeErrors")}`);
  return matchesIn(root, marks).filter((mark) => isSeen(mark, root));
}

/** What only has `error` or `invalid` as a word of its class. That counts where the form was sent without it. */
export function findNamedErrors(form: Element): Element[] {
  const isNamed = (name: string) =>
    !STANDS_BY.test(name) && wordsInName(name).some((it) => /^(errors?|invalid)$/.test(it));
  return [...unshadowed(form).querySelectorAll(MAYBE_NAMED)].filter(
    (mark) => !unshadowed(mark).closest("button,a") && namesOf(mark).some(isNamed) && isSeen(mark, form),
  );
}

function isSeen(mark: Element, root: ParentNode): boolean {
  return (
    !isHiddenIn(root, mark) &&
    (unshadowed(mark).matches(FIELDS) || !!unshadowed(mark).querySelector(FIELDS) || !!textIn(mark))
  );
}

/** A closed tab or panel does not count: its errors are there for the user to open. */
function isHiddenIn(root: ParentNode, mark: Element): boolean {
  const hidden = unshadowed(mark).closest(HIDDEN);
  if (!hidden || hidden === mark) return !!hidden;
  if (hidden === root || !unshadowed(root).contains(hidden)) return false;
  const id = CSS.escape(unshadowed(hidden).getAttribute("id") ?? "");
  return (
    !unshadowed(hidden).matches("[role=tabpanel]") &&
    !(id && unshadowed(root).querySelector(`[href$="#${id}"],[aria-controls~="${id}"]`))
  );
}
