import { unshadowed } from "../../../core/src/internal.js";
import { findSameForm } from "../conventions/forms.js";
import { rootOf } from "../dom/tree.js";
import { setAside } from "./keep-elements.js";
import { type InputRule, keepingInput } from "./keep-input.js";
import { rememberLogs, rememberSelection, rememberView } from "./keep-view.js";
import { replaces, takesAway } from "./kinds.js";
import type { morph } from "./morph.js";
import { takeRepeats } from "./repeats.js";
import { replaceForm } from "./replace-form.js";
import { swap } from "./swap.js";
import { withRowsInSection } from "./table-rows.js";
import type { Update } from "./update.js";

const KEPT = "[data-fn-keep]";

export interface ApplyOptions {
  keepsInput: InputRule;
  /** The user did not ask for new content, so what they opened and scrolled stays. A morph always does that. */
  keepsView?: boolean;
  /** A form that went through. It starts afresh, widgets and all. */
  savedForm?: Element;
  /** The caller brings it, since it is a library that few pages need. Without it, a morph is a replacement. */
  morph?: typeof morph;
  /** Runs first, once the input has been noted. */
  prepare?(): void;
}

/** Makes the changes, and keeps focus and input through them. Gives the elements that now stand for each. */
export function applyUpdates(wanted: Update[], near: Element, options: ApplyOptions): Element[][] {
  const groups = wanted.map((update) => [update, ...takeRepeats(update)]);
  const followLogs = rememberLogs(rootOf(near));
  const placed = applyAll(groups.flat(), near, options);
  followLogs();
  let next = 0;
  return groups.map(({ length }) => placed.slice(next, (next += length)).flat());
}

function applyAll(updates: Update[], near: Element, options: ApplyOptions): Element[][] {
  const { keepsInput, keepsView, savedForm, prepare } = options;
  const regions = updates.filter(({ how }) => takesAway(how)).map(({ target }) => target);
  const keepsWidget = (widget: Element) => !savedForm || !unshadowed(savedForm).contains(widget);
  let placed: Element[][] = [];
  keepingInput(rootOf(near), savedForm ? [savedForm, ...regions] : regions, keepsInput, (keptFields) => {
    prepare?.();
    // All reads come before all changes, since each read after a change makes the browser lay the page out.
    const views = updates.map((update) => {
      const keepsAll = keepsView || update.how === "morph";
      const hasState = replaces(update.how) && (keepsAll || holdsKept(update.target));
      return hasState && { keepsAll, restore: rememberView(update.target, keepsAll ? "*" : `${KEPT},${KEPT} *`) };
    });
    const restoreSelection = views.some(Boolean) ? rememberSelection() : undefined;
    placed = updates.map((update, index) => {
      const { target, fragment, how } = update;
      const view = views[index];
      if (view && unshadowed(target).matches(KEPT) && how !== "inner") return [target];
      const putBack = view && setAside(target, fragment, view.keepsAll ? keepsWidget : undefined);
      const elements = applyToAnyParent(update, keptFields, options);
      if (putBack) putBack(elements);
      return elements;
    });
    for (const [index, view] of views.entries()) if (view) view.restore(placed[index] ?? []);
    restoreSelection?.();
    return placed.flat();
  });
  return placed;
}

function applyToAnyParent(update: Update, keptFields: Set<Element>, options: ApplyOptions): Element[] {
  const inSection = withRowsInSection(update);
  const placed = applyUpdate(inSection?.update ?? update, keptFields, options);
  return inSection && update.how !== "morph" ? inSection.elements : placed;
}

function applyUpdate(update: Update, keptFields: Set<Element>, { morph }: ApplyOptions): Element[] {
  const { target, fragment, how } = update;
  if (update.apply) return update.apply();
  if (how === "morph" && morph) return morph(update, keptFields);
  if (update.isNewVersion) return swap(target, fragment, "outer");
  const fresh = how === "inner" && target instanceof HTMLFormElement && findSameForm(fragment, target, "response");
  return fresh ? replaceForm(target, fresh, fragment) : swap(target, fragment, how);
}

function holdsKept(target: Element): boolean {
  return unshadowed(target).matches(KEPT) || !!unshadowed(target).querySelector(KEPT);
}
