import type { Behaviour } from "fnbus";

/** Gives the function that tells, once, whether the focus was lost because the tab that had it was removed. */
export function watchFocus(
  owner: Pick<Behaviour, "on">,
  isTab: (target: EventTarget | null) => boolean,
): () => boolean {
  let focused: Node | undefined;
  owner.on("focusin", ({ target }) => (focused = isTab(target) ? (target as Node) : undefined));
  owner.on("focusout", ({ target }) =>
    // A tab that is being removed loses the focus too, and only afterwards can the two be told apart.
    queueMicrotask(() => {
      if (focused === target && focused?.isConnected) focused = undefined;
    }),
  );
  return () => {
    if (!focused || focused.isConnected) return false;
    focused = undefined;
    return document.activeElement === document.body;
  };
}
