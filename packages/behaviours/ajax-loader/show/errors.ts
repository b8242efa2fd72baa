// Shows a response with errors in place of the form that was sent, and keeps the input.
import { findErrors, type ParsedHtml, unshadowed } from "fnbus/interfaces";
import { pathUp, reveal, rootOf, within } from "../../../interfaces/src/dom/index.js";
import { allOf } from "../../../interfaces/src/fragment/index.js";
import {
  clearExtras,
  FIELDS,
  focusOn,
  noteExtras,
  replaceForm,
  swap,
  type Update,
  updateOf,
} from "../../../interfaces/src/swap/index.js";
import type { Plan } from "../decide.js";
import { isDeliberate } from "../options.js";
import type { Reading } from "../read.js";
import { applyInOrder, isFocusOn, type Placed, takeOtherUpdates } from "./content.js";
import { frameUpdate } from "./frame-content.js";

const SUMMARIES = "#error_explanation,.errornote,.nonfield,.alert-danger,[role=alert]";

export function showErrors(reading: Reading, plan: Plan): Placed {
  const { load } = reading;
  const { source: form, frame } = load;
  const html = reading.html as ParsedHtml;
  const others = takeOtherUpdates(reading, html.isPage ? "main,form" : "");
  const whole = frame?.wrapper && html.isPage ? frameUpdate(reading, plan, frame.wrapper) : undefined;
  const own = whole ? [whole] : updatesFor(form, reading.form, html);

  const mayFocus = isDeliberate(load.cause) && isFocusOn(form);
  load.turn.isVoid = true;
  load.busy.clear();
  const placed = applyInOrder(load, [...own, ...others], { keepsAllInput: true });
  whole?.onShown();
  const elements = placed.slice(0, own.length).flat();
  if (mayFocus)
    focusFirstError(unshadowed(form).isConnected ? [...elements, form] : elements, reading.selectors.errors);
  return { elements, all: placed.flat(), scripts: own.flatMap((update) => update.scripts) };
}

function updatesFor(form: Element, same: Element | undefined, html: ParsedHtml): Update[] {
  const row = rowUpdate(form, html);
  const isFormLeft = same && html.root.contains(same) && !unshadowed(row?.target ?? same).contains(form);
  if (row) return isFormLeft ? [row, updateOf(form, [same], "outer")] : [row];

  const update = updateOf(form, html.isPage && same ? [same] : allOf(html.root), "outer");
  const { fragment } = update;
  const fresh = same ?? fragment.querySelector("form");
  if (fresh) return [{ ...update, apply: () => replaceForm(form, fresh, fragment) }];
  // A response with no fields is a message. To put it in the form's place would lose all that was typed.
  const how = fragment.querySelector(FIELDS) ? "inner" : "prepend";
  const apply = () => {
    clearExtras(form);
    if (how === "prepend") noteExtras(form, [...fragment.childNodes]);
    return swap(form, fragment, how);
  };
  return [{ ...update, how, apply }];
}

/** For fields that belong to the form by their `form` attribute, as those of a table's row must. */
function rowUpdate(form: Element, { root }: ParsedHtml): Update | undefined {
  const { id } = unshadowed(form);
  const rowIn = (tree: ParentNode) => {
    const fields = [...tree.querySelectorAll(`:is(${FIELDS})[form="${CSS.escape(id)}"]`)].filter(
      (it) => !it.closest("form"),
    );
    const holdsAll = (step: Element) => fields.every((field) => step !== field && step.contains(field));
    const holder = pathUp(fields[0]).find(holdsAll);
    return holder?.closest("tr") ?? holder;
  };
  const [old, fresh] = id ? [rowIn(rootOf(form)), rowIn(root)] : [];
  return old && fresh && old.localName === fresh.localName && fresh !== root
    ? updateOf(old, [fresh], "outer")
    : undefined;
}

/** Focuses the first field that is wrong; failing that, a message; failing that, any field. */
export function focusFirstError(elements: Element[], selector?: string): void {
  const marks = elements.flatMap((element) => findErrors(element, selector));
  const wrong = marks.flatMap((mark) => fieldFor(mark) ?? []);
  const isShown = (candidate: Element) => unshadowed(candidate).checkVisibility();
  const first =
    [...wrong, ...marks, ...within(elements, "[role=alert]")].find((candidate) => {
      reveal(candidate);
      return isShown(candidate);
    }) ?? within(elements, FIELDS).find(isShown);
  // Focus alone would leave a message above the field out of view. Where both do not fit, the field wins.
  marks.find(isShown)?.scrollIntoView({ block: "nearest" });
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
