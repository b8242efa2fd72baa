import { isolate, report, unshadowed } from "../../../core/src/internal.js";
import { hasOpenerInside } from "../dialog/index.js";
import { rootOf } from "../dom/tree.js";
import { applyUpdates, loadSwapParts } from "./apply.js";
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

/**
 * Makes an update that the person did not ask for. It keeps all input but that of `savedForm`, and is put off while it
 * would take away typed text or the opener of a dialog. Gives the new elements, or none if it was put off.
 */
export async function applyWhenFree(update: Update, owner: Owner, savedForm?: Element): Promise<Element[]> {
  const isKept = (field: Field) => (!savedForm || field.form !== savedForm) && isEdited(field);
  const keepsInput = (field: Field) => (isKept(field) ? "always" : "never");
  for (const earlier of waiting) if (earlier.target === update.target && takesAway(update.how)) waiting.delete(earlier);
  waiting.add(update);

  const attempt = (): Element[] => {
    const target = waiting.has(update) && findAgain(update.target, owner);
    if (target && (isBehindAnother(update, target, owner) || wouldDisturb({ ...update, target }, isKept))) {
      setTimeout(isolate, RETRY_MS, attempt, owner, "placing HTML");
      return [];
    }
    waiting.delete(update);
    return target
      ? applyUpdates([{ ...update, target }], target, { keepsInput, keepsView: true, savedForm }).flat()
      : [];
  };
  await loadSwapParts([update], true)?.catch((error) => report(error, owner, "loading a part of the swap", true));
  return attempt();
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
  if (hasOpenerInside(target) || isAtRisk(currentComposition()?.field)) return true;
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
