import { isolate, unshadowed } from "../../../core/src/internal.js";
import { neededByModals } from "../dialog/open-modals.js";
import { rootOf } from "../dom/tree.js";
import { hasLoadingInside } from "../request/busy.js";
import { type ApplyOptions, applyUpdates } from "./apply.js";
import { currentComposition } from "./composition.js";
import { childrenOf } from "./family.js";
import { type Field, isEdited, isTickable } from "./fields.js";
import { fieldsIn } from "./keep-input.js";
import { takesAway } from "./kinds.js";
import { identify, twinFinder } from "./twins.js";
import type { Owner, Update } from "./update.js";

const RETRY_MS = 100;

/** Updates that have not been made yet, oldest first. */
const waiting = new Set<Update>();
/** Forms that came back unsaved. What the user typed is in their markup by now, so no field looks edited. */
export const refusedForms = new WeakSet<Element>();

interface Freedom extends Pick<ApplyOptions, "morph"> {
  /** A form that was saved. It starts afresh, where all other input stays. */
  savedForm?: Element;
  /** An update of what holds this element waits until it has left the page. */
  spare?: Element;
  /** Told of the new elements, at once or when they have waited. */
  onPlaced?(elements: Element[]): void;
}

/**
 * Makes updates that the user did not ask for, of places that do not overlap. One that would take away typed text, a
 * link that is loading or the opener of a dialog waits until it no longer would. Gives the new elements of those that were made at once.
 */
export function applyWhenFree(
  updates: Update[],
  owner: Owner,
  { savedForm, spare, onPlaced, morph }: Freedom = {},
): Element[] {
  const isKept = (field: Field) =>
    (!savedForm || field.form !== savedForm) && (isEdited(field) || refusedForms.has(field.form as Element));
  const keepsInput = (field: Field) => (isKept(field) ? "always" : "never");
  const replaced = new Set(updates.filter(({ how }) => takesAway(how)).map(({ target }) => target));
  for (const earlier of waiting) if (replaced.has(earlier.target)) waiting.delete(earlier);

  const attempt = (due: Update[]): Element[] => {
    const free: Update[] = [];
    for (const update of due) {
      const target = findAgain(update.target, owner);
      const mustWait =
        target &&
        (isBehindAnother(update, target, owner) ||
          (spare && unshadowed(target).contains(spare)) ||
          wouldDisturb({ ...update, target }, isKept));
      if (mustWait) waiting.add(update);
      else waiting.delete(update);
      if (target && !mustWait) free.push({ ...update, target });
    }
    const stillDue = () => due.filter((update) => waiting.has(update));
    if (stillDue().length) setTimeout(isolate, RETRY_MS, () => attempt(stillDue()), owner, "placing HTML");
    if (!free[0]) return [];
    const placed = applyUpdates(free, free[0].target, { keepsInput, keepsView: true, savedForm, morph }).flat();
    onPlaced?.(placed);
    return placed;
  };
  return attempt(updates);
}

/** For a place that the user has had filled anew. What waits to replace it, or a part of it, is older. */
export function dropWaitingIn(place: Element): void {
  for (const update of waiting) {
    if (takesAway(update.how) && unshadowed(place).contains(update.target)) waiting.delete(update);
  }
}

/** An earlier update may have replaced the target. */
function findAgain(target: Element, owner: Owner): Element | null {
  const { isConnected, id } = unshadowed(target);
  return isConnected ? target : rootOf(owner.element).getElementById(id);
}

/** Whether an earlier update of the same place still waits. One that only adds to a list need not wait for its rows. */
function isBehindAnother(update: Update, target: Element, owner: Owner): boolean {
  for (const earlier of waiting) {
    if (earlier === update) break;
    const other = findAgain(earlier.target, owner);
    if (!other) continue;
    if (unshadowed(other).contains(target) || (takesAway(update.how) && unshadowed(target).contains(other)))
      return true;
  }
  return false;
}

function wouldDisturb({ target, how, fragment }: Update, isKept: (field: Field) => boolean): boolean {
  if (!takesAway(how)) return false;
  const view = unshadowed(target);
  const root = rootOf(target);
  const isAtRisk = (element: Element | null | undefined) =>
    !!element && view.contains(element) && (how === "remove" || !unshadowed(element).closest("[data-fn-keep]"));
  if (neededByModals(target).some(isAtRisk)) return true;
  if (hasLoadingInside(target) || isAtRisk(currentComposition()?.field)) return true;
  if ((root.activeElement as HTMLElement | null)?.isContentEditable && isAtRisk(root.activeElement)) return true;

  const isText = (field: Field) => !isTickable(field) && field.localName !== "select";
  const typed = [...fieldsIn([target])].filter((field) => isText(field) && isKept(field) && isAtRisk(field));
  if (!typed.length) return false;
  // A rehearsal: the text is safe only if each field will find its twin.
  const findTwin = twinFinder(how === "remove" ? [] : childrenOf(fragment), root);
  return typed.some(
    (field) => !findTwin({ ...identify(field, root), element: field.cloneNode() as Field, alike: undefined }),
  );
}
