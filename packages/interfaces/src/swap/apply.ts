import { unshadowed } from "../../../core/src/internal.js";
import { rootOf } from "../dom/tree.js";
import { type InputRule, keepingInput } from "./keep-input.js";
import { replaces, type Swap, takesAway } from "./kinds.js";
import { swap } from "./swap.js";
import { withRowsInSection } from "./table-rows.js";
import type { Update } from "./update.js";

/** What few swaps need, as far as it has been loaded. */
const parts: {
  morph?: typeof import("./morph.js");
  keep?: typeof import("./keep.js");
  forms?: typeof import("./same-form.js");
} = {};

export interface ApplyOptions {
  keepsInput: InputRule;
  /** The person did not ask for new content, so what they opened and scrolled stays. A morph always does that. */
  keepsView?: boolean;
  /** A form that went through. It starts afresh, widgets and all. */
  savedForm?: Element;
  /** Runs first, once the input has been noted. */
  prepare?(): void;
}

/**
 * Loads the code that these swaps need, so that `applyUpdates` can do them at once. Gives nothing if it is all there.
 * Without that code, a swap is still done, but as a plain replacement.
 */
export function loadSwapParts(
  swaps: { target: Element; how: Swap }[],
  keepsView?: boolean,
): Promise<unknown> | undefined {
  const loads = swaps.flatMap(({ target, how }) => [
    how === "morph" && !parts.morph && import("./morph.js").then((part) => (parts.morph = part)),
    !parts.keep && keepsState(target, how, keepsView) && import("./keep.js").then((part) => (parts.keep = part)),
    !parts.forms && isIntoForm(target, how) && import("./same-form.js").then((part) => (parts.forms = part)),
  ]);
  return loads.some(Boolean) ? Promise.all(loads) : undefined;
}

/** Makes the changes, and keeps focus and input through them. Gives the elements that now stand for each. */
export function applyUpdates(updates: Update[], near: Element, options: ApplyOptions): Element[][] {
  const { keepsInput, keepsView, savedForm, prepare } = options;
  const regions = updates.filter(({ how }) => takesAway(how)).map(({ target }) => target);
  const keepsWidget = (widget: Element) => !savedForm || !unshadowed(savedForm).contains(widget);
  let placed: Element[][] = [];
  keepingInput(rootOf(near), savedForm ? [savedForm, ...regions] : regions, keepsInput, (keptFields) => {
    prepare?.();
    placed = updates.map((update) => {
      const { target, fragment, how } = update;
      const change = () => applyToAnyParent(update, keptFields);
      if (!parts.keep || !keepsState(target, how, keepsView)) return change();
      if (unshadowed(target).hasAttribute("data-fn-keep") && how !== "inner") return [target];
      return parts.keep.keepingState(target, fragment, keepsView || how === "morph" ? keepsWidget : undefined, change);
    });
    return placed.flat();
  });
  return placed;
}

function applyToAnyParent(update: Update, keptFields: Set<Element>): Element[] {
  const inSection = withRowsInSection(update);
  const placed = applyUpdate(inSection?.update ?? update, keptFields);
  return inSection && update.how !== "morph" ? inSection.elements : placed;
}

function applyUpdate(update: Update, keptFields: Set<Element>): Element[] {
  const { target, fragment, how } = update;
  const { morph, forms } = parts;
  if (update.apply) return update.apply();
  if (how === "morph" && morph) return morph.morph(update, keptFields);
  if (update.isNewVersion) return swap(target, fragment, "outer");
  const fresh = isIntoForm(target, how) && forms?.findNewForm(fragment, target as HTMLFormElement);
  return fresh && forms ? forms.replaceForm(target, fresh, fragment) : swap(target, fragment, how);
}

function keepsState(target: Element, how: Swap, keepsView?: boolean): boolean {
  if (!replaces(how)) return false;
  const view = unshadowed(target);
  return keepsView || how === "morph" || view.hasAttribute("data-fn-keep") || !!view.querySelector("[data-fn-keep]");
}

function isIntoForm(target: Element, how: Swap): boolean {
  return how === "inner" && target instanceof HTMLFormElement;
}
