/** How a person asked to leave. `escape` includes the system's own gestures, such as Android's Back. */
export type Dismissal = "escape" | "backdrop";

/** Turns Escape and clicks on the backdrop into calls of `dismiss`. The dialog itself stays open. */
export function watchDismissal(
  dialog: HTMLDialogElement,
  signal: AbortSignal,
  isPopupShowing: () => boolean,
  dismiss: (how: Dismissal) => void,
): void {
  const bubbling = { signal };
  const capturing = { signal, capture: true };
  let isOnBackdrop = false;
  let isForPopup = false;
  /** Noted before any script could close it in answer to the key. */
  let hadPopover = false;

  dialog.addEventListener(
    "pointerdown",
    (event) => {
      isOnBackdrop = event.target === dialog && !isPopupShowing();
      isForPopup = false;
    },
    capturing,
  );
  dialog.addEventListener("pointerup", (event) => (isOnBackdrop &&= event.target === dialog), capturing);
  dialog.addEventListener(
    "click",
    (event) => {
      // The second half of a double click on the opener lands here too.
      if (isOnBackdrop && event.target === dialog && event.detail < 2) dismiss("backdrop");
    },
    bubbling,
  );

  // A popup gets one Escape. It may still be fading out when the next one comes.
  dialog.addEventListener(
    "keydown",
    (event) => {
      const isEscape = event.key === "Escape";
      isForPopup = isEscape && !isForPopup && isPopupShowing();
      hadPopover = isEscape && hasPopover(dialog, event);
    },
    capturing,
  );
  // Left to itself, the browser overrules a refusal at the second Escape, and shuts dialogs that code opened all at
  // once. This listens on the window so that every widget has had its turn.
  window.addEventListener(
    "keydown",
    (event) => {
      if (event.key !== "Escape" || event.defaultPrevented || event.isComposing) return;
      const path = event.composedPath();
      const field = path[0] as HTMLInputElement;
      const isForBrowser =
        path.find((node) => node instanceof HTMLDialogElement) !== dialog ||
        (field.type === "search" && field.value) ||
        hasPopover(dialog, event);
      if (isForBrowser) return;
      event.preventDefault();
      if (!isForPopup && !hadPopover && !event.repeat) dismiss("escape");
    },
    bubbling,
  );

  dialog.addEventListener(
    "cancel",
    (event) => {
      // A file field's `cancel` bubbles. One that cannot be refused is followed by `close`.
      if (event.target !== dialog || !event.cancelable) return;
      event.preventDefault();
      if (!isForPopup) dismiss("escape");
    },
    bubbling,
  );
}

/** Whether something that the browser closes at Escape is open: in the dialog, or in a shadow root that has the key. */
function hasPopover(dialog: HTMLDialogElement, event: Event): boolean {
  const roots = [dialog, ...event.composedPath().filter((node) => node instanceof ShadowRoot)];
  // `:is` forgives a browser that does not know `:open`.
  return roots.some((root) => root.querySelector(":is(:popover-open:not([popover=manual]),select:open,input:open)"));
}
