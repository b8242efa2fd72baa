import { definitionsIn } from "../binding/definition.js";
import type { LazyBehaviour, LazyLoader } from "../binding/lazy.js";
import { isBindable } from "../binding/reconcile.js";
import { unshadowed } from "../dom.js";

export interface OnDemand extends LazyBehaviour {
  /** It asks before an action goes on, so no action may go on without it. */
  asksFirst?: boolean;
}

type Loader = Pick<LazyLoader, "load" | "noticeElement">;

/** A site's own lazy behaviours are not among these: they keep to their `when`, and hold nothing up. */
export const onDemand = new WeakSet<LazyBehaviour>();

/** The parts of fnbus itself that have yet to come, each with a selector of the elements that need it. */
export const missingParts = new Map<Loader, string>();

/** The loaders of all the code that an element is waiting for. */
export function missingFor(element: Element): Loader[] {
  const view = unshadowed(element);
  const loaders: Loader[] = [];
  for (const { Class, lazy } of definitionsIn(view.getAttribute("class"))) {
    if (!Class && lazy && onDemand.has(lazy.source)) loaders.push(lazy);
  }
  for (const [loader, selector] of missingParts) if (view.matches(selector)) loaders.push(loader);
  return loaders;
}

/** Loads that code, also what has failed before, and gives whether all came. `undefined` if none is missing. */
export function loadMissing(element: Element): Promise<boolean> | undefined {
  const arrivals = missingFor(element).map((loader) => loader.load(element));
  return arrivals.length ? Promise.all(arrivals).then((each) => each.every(Boolean)) : undefined;
}

export function isWaiting(element: Element): boolean {
  return missingFor(element).length > 0 && isBindable(element);
}

export function hasTypedText(region: ParentNode): boolean {
  const fields = unshadowed(region).querySelectorAll<HTMLInputElement>(
    "textarea,input:not([type=checkbox],[type=radio])",
  );
  return [...fields].some((field) => field.value !== field.defaultValue);
}
