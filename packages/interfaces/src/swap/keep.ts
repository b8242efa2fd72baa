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
  const restoreSelection = rememberSelection();
  const putBack = setAside(target, fragment, keepsWidget);
  const placed = change();
  putBack(placed);
  restoreView(placed);
  restoreSelection?.();
  return placed;
}

/** To move an editor takes the caret out of it. */
function rememberSelection(): (() => void) | undefined {
  const editor = document.activeElement as HTMLElement | null;
  const selection = getSelection();
  if (!editor?.isContentEditable || !selection) return undefined;
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection;
  const text = editor.textContent;
  return () => {
    if (!anchorNode?.isConnected || !focusNode?.isConnected || editor.textContent !== text) return;
    editor.focus({ preventScroll: true });
    selection.setBaseAndExtent(anchorNode, anchorOffset, focusNode, focusOffset);
  };
}
