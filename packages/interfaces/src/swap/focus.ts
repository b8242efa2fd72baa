import { unshadowed } from "../../../core/src/internal.js";
import { pathUp, within } from "../dom/tree.js";
import type { Field, Root } from "./fields.js";
import { type Identity, identify } from "./twins.js";

/** Focuses any element. One that takes no focus by nature does so until it loses it. */
export function focusOn(element: Element, preventScroll = true): void {
  const view = unshadowed(element as HTMLElement);
  if (view.tabIndex < 0 && !view.hasAttribute("tabindex")) {
    view.setAttribute("tabindex", "-1");
    view.addEventListener("blur", () => view.removeAttribute("tabindex"), { once: true });
  }
  view.focus({ preventScroll });
}

/** Gives the function that, after a swap, focuses the element, its successor or else something near. */
export function rememberFocus(
  active: Field,
  root: Root,
): (placed: Element[], findTwin: (identity: Identity) => Field | undefined) => void {
  const identity = identify(active, root);
  const restoreCaret = rememberCaret(active);
  const trail = pathUp(active).flatMap((node) => {
    const view = unshadowed(node);
    return [view.nextElementSibling, view.previousElementSibling, view.parentElement];
  });
  return (placed, findTwin) => {
    const twin = findTwin(identity);
    // A listener may have put focus somewhere on purpose.
    if (![active, document.body].includes(document.activeElement as Field) && root.activeElement !== active) return;
    if (twin) {
      if (twin !== root.activeElement) focusOn(twin);
      restoreCaret(twin);
    } else if (!unshadowed(active).isConnected) {
      const near = [...within(placed, "[autofocus]"), ...placed, ...trail];
      const visible = near.find((element) => element && unshadowed(element).checkVisibility());
      if (visible) focusOn(visible);
    }
  };
}

/** Notes where the caret is, and gives the function that puts it there in the same or another field. */
function rememberCaret(field: Field): (field: Field) => void {
  const { selectionStart: start, selectionEnd: end, selectionDirection: direction, scrollTop } = field;
  return (twin) => {
    if (typeof start === "number" && typeof twin.selectionStart === "number") {
      if (twin.selectionStart !== start || twin.selectionEnd !== end) {
        twin.setSelectionRange(start, end, direction ?? undefined);
      }
      twin.scrollTop = scrollTop;
    } else if (twin !== field && /email|number/.test(twin.type)) {
      // These tell no caret position. A new value puts it at the end, where typing mostly is.
      const { value } = twin;
      twin.value = "";
      twin.value = value;
    }
  };
}
