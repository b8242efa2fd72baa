// What changes the page. A link whose content is shown by another behaviour never needs it.
import { unshadowed } from "fnbus/interfaces";
import { isIgnored, rootOf } from "../../interfaces/src/dom/index.js";
import {
  applyUpdates,
  type Field,
  type InputRule,
  isEdited,
  isUnsent,
  replaces,
  takeUpdates,
  type Update,
} from "../../interfaces/src/swap/index.js";
import type { Load } from "./load.js";
import { isDeliberate } from "./options.js";
import type { Reply } from "./reply.js";
import { isOvertaken, versions } from "./versions.js";

export { runScripts } from "../../interfaces/src/fragment/index.js";
export { willPlace, willRemove } from "../../interfaces/src/swap/index.js";

export interface Swapping {
  /** The form that was sent starts afresh. */
  isFormDone?: boolean;
  /** Runs just before the page changes, once its input has been noted. */
  prepare?(): void;
}

type ApplyInOrder = Swapping & { keepsAllInput?: boolean };

/** Takes the elements that name a place of their own out of an answer, and loads what their swaps need. */
export async function takeOtherUpdates({ load, html }: Reply, select: string): Promise<Update[]> {
  const { loader: owner, source } = load;
  // What visitors wrote must not reach out of its place.
  const updates = html && !isIgnored(load.target) ? takeUpdates(html.root, { owner, source, select }) : [];
  return updates.filter(({ target, how }) => !isOvertaken(load, target, how));
}

/** Applies the updates as this load's, so that no earlier load undoes them. */
export function applyInOrder(load: Load, updates: Update[], options: ApplyInOrder): Element[][] {
  const { isFormDone, prepare } = options;
  const placed = applyUpdates(updates, load.loader.element, {
    keepsInput: inputRule(load, options),
    keepsView: load.cause.trigger === "poll",
    savedForm: isFormDone ? load.source : undefined,
    prepare,
  });
  for (const [index, { target, how }] of updates.entries()) {
    if (replaces(how)) for (const element of [target, ...(placed[index] ?? [])]) versions.set(element, load.turn.order);
  }
  return placed;
}

/** Input that is newer than the request is always kept. Of older input, this says what outlives the swap. */
function inputRule(
  { source, cause, fields, isWrite, isTyping }: Load,
  { isFormDone, keepsAllInput }: ApplyInOrder,
): InputRule {
  const keepsOlder = (field: Field, hasFocus: boolean) => {
    // A saved form starts afresh. So does what a link leads to: it may be another record, or Cancel.
    if (isFormDone && (field === source || field.form === source)) return hasFocus && isTyping;
    return keepsAllInput || hasFocus || isWrite || !isDeliberate(cause);
  };
  return (field, hasFocus) => {
    if (isUnsent(field, fields)) return "always";
    if (!isEdited(field) || !keepsOlder(field, hasFocus)) return "never";
    return hasFocus ? "always" : "if unchanged";
  };
}

/** Whether focus is where the person left it when they asked, or nowhere. */
export function isFocusOn(source: Element): boolean {
  const active = rootOf(source).activeElement;
  return (
    !active || active === document.body || unshadowed(source).contains(active) || (active as Field).form === source
  );
}

/** Browsers honour `autofocus` once in a page's life. */
export function focusAutofocus(elements: Element[]): void {
  const parent = elements[0] && unshadowed(elements[0]).parentElement;
  const isNew = (candidate: Element) => elements.some((element) => unshadowed(element).contains(candidate));
  const candidates = parent ? [...unshadowed(parent).querySelectorAll<HTMLElement>("[autofocus]")] : [];
  candidates.find((candidate) => isNew(candidate) && candidate.checkVisibility())?.focus();
}
