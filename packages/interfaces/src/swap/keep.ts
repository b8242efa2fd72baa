import { setAside } from "./keep-elements.js";
import { rememberView } from "./keep-view.js";

/**
 * Runs a swap, and keeps through it what is marked `data-fn-keep`. With `keepsWidget`, it also keeps those widgets, and
 * how things are opened and scrolled.
 */
export function keepingState(
  target: Element,
  fragment: DocumentFragment,
  keepsWidget: ((widget: Element) => boolean) | undefined,
  change: () => Element[],
): Element[] {
  const restoreView = rememberView(target, keepsWidget ? "*" : "[data-fn-keep],[data-fn-keep] *");
  const putBack = setAside(target, fragment, keepsWidget);
  const placed = change();
  putBack(placed);
  restoreView(placed);
  return placed;
}
