import { unshadowed } from "fnbus/interfaces";
import { sharesPanel } from "./lookup.js";
import type { Owner } from "./owner.js";
import { hasBehaviour, type Structure } from "./structure.js";

/** Puts the `content` that is emitted on a tab in that tab's panel. */
export function claimContent(tabs: Owner, structure: Structure, onPlaced: () => void): void {
  tabs.on("content", (event) => {
    const entry = structure.entryOf(event.target);
    if (!entry || event.defaultPrevented) return;
    event.preventDefault();
    const { entries } = structure;
    // In a shared panel, a slow answer must not cover that of the tab selected since.
    if (entry.panel && sharesPanel(entry, entries) && entry !== entries[tabs.index]) return;
    unshadowed(entry.panel ?? structure.makePanel(entry.tab)).replaceChildren(event.detail.fragment);
    onPlaced();
  });
}

/**
 * Lets a tab's own listeners, such as a loader, hear a click when the tab is selected in another way, as a radio
 * button's do for the arrow keys. If none takes it, a behaviour that binds on the tab before `signal` aborts gets it.
 */
export function activate(tabs: Owner, tab: HTMLElement, signal: AbortSignal): void {
  if (signal.aborted || clickQuietly(tab) || !hasBehaviour(tab)) return;
  const stop = tabs.on(tab, "after_setup", ({ target }) => {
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
