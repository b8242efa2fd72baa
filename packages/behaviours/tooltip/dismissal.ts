import { dialogAround } from "./tip.js";

/** Watches, until the signal aborts, for the things that end a tip although the pointer or focus has not left. */
export function watchForDismissal(anchor: Element, box: HTMLElement, signal: AbortSignal, dismiss: () => void): void {
  const early = { capture: true, signal };
  const onKey = (event: KeyboardEvent) => {
    if (event.key !== "Escape" || event.isComposing) return;
    // One Escape does one thing: a tip that is in sight keeps it from the dialog beneath.
    if (box.isConnected && box.style.visibility !== "hidden") {
      event.preventDefault();
      event.stopPropagation();
    }
    dismiss();
  };
  const onPress = (event: Event) => {
    if (!event.composedPath().some((node) => node === anchor || node === box)) dismiss();
  };
  // A modal has opened over it, or the one it was in has closed.
  const home = dialogAround(anchor);
  const onFocus = (event: Event) => {
    const [focused] = event.composedPath();
    if (focused instanceof Element && dialogAround(focused) !== home) dismiss();
  };
  addEventListener("keydown", onKey, early);
  addEventListener("pointerdown", onPress, early);
  addEventListener("focusin", onFocus, early);
  // A snapshot would keep the tip, and lose the title.
  addEventListener("turbo:before-cache", dismiss, early);
}
