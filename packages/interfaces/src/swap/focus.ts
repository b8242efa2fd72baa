import { unshadowed } from "../../../core/src/internal.js";

/** Focuses any element. One that takes no focus by nature does so until it loses it. */
export function focusOn(element: Element, preventScroll = true): void {
  const view = unshadowed(element as HTMLElement);
  if (view.tabIndex < 0 && !view.hasAttribute("tabindex")) {
    view.setAttribute("tabindex", "-1");
    view.addEventListener("blur", () => view.removeAttribute("tabindex"), { once: true });
  }
  view.focus({ preventScroll });
}

/** Notes where the caret is, and gives the function that puts it there in the same or another field. */
export function rememberCaret(field: HTMLInputElement): (field: HTMLInputElement) => void {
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
