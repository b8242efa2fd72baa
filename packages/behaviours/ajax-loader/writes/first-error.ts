import { findErrors, unshadowed } from "fnbus/interfaces";
import { reveal, within } from "../../../interfaces/src/dom/index.js";
import { FIELDS, focusOn } from "../../../interfaces/src/swap/index.js";

const SUMMARIES = "#error_explanation,.errornote,.nonfield,.alert-danger,[role=alert]";

/** Focuses the first field that is wrong; failing that, a message; failing that, any field. */
export function focusFirstError(elements: Element[], selector: string): void {
  const marks = elements.flatMap((element) => findErrors(element, selector));
  const wrong = marks.flatMap((mark) => fieldFor(mark) ?? []);
  const isShown = (candidate: Element) => unshadowed(candidate).checkVisibility();
  const first =
    [...wrong, ...marks, ...within(elements, "[role=alert]")].find((candidate) => {
      reveal(candidate);
      return isShown(candidate);
    }) ?? within(elements, FIELDS).find(isShown);
  if (first) focusOn(first, false);
}

function fieldFor(mark: Element): Element | undefined {
  const view = unshadowed(mark);
  if (view.matches(`${FIELDS},[aria-invalid]`)) return mark;
  if (mark instanceof HTMLFormElement || view.matches(SUMMARIES)) return undefined;
  const inner = view.querySelector(FIELDS);
  if (inner || view.querySelector("label")) return inner ?? undefined;
  // Django prints a field's errors just before it.
  const next = view.matches(".errorlist") && view.nextElementSibling;
  const [following] = next ? within([next], FIELDS) : [];
  const group = view.parentElement;
  const beside = group && !(group instanceof HTMLFormElement) ? group.querySelectorAll(FIELDS) : [];
  return following ?? (beside.length === 1 ? beside[0] : undefined);
}
