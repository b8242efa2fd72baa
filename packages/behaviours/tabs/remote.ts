import type { Behaviour } from "fnbus";
import { hasBehaviour } from "./structure.js";

/**
 * Lets a tab's own listeners, such as a loader, hear a click when the tab is selected in another way, as a radio
 * button's do for the arrow keys. If none takes it, a behaviour that binds on the tab before `signal` aborts gets it.
 */
export function activate(owner: Pick<Behaviour, "on">, tab: HTMLElement, signal: AbortSignal): void {
  if (signal.aborted || clickQuietly(tab) || !hasBehaviour(tab)) return;
  const stop = owner.on(tab, "after_setup", ({ target }) => {
    if (target === tab && clickQuietly(tab)) stop();
  });
  signal.addEventListener("abort", stop);
}

/** The click does not bubble and leads nowhere. Gives whether a listener took it. */
function clickQuietly(tab: HTMLElement): boolean {
  let taken = false;
  const last = (event: Event) => {
    taken = event.defaultPrevented;
    event.preventDefault();
  };
  tab.addEventListener("click", last);
  tab.dispatchEvent(new MouseEvent("click", { cancelable: true }));
  tab.removeEventListener("click", last);
  return taken;
}
