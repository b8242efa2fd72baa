import type { FnEvent } from "fnbus";
import { unshadowed } from "fnbus/interfaces";
import { isElement } from "../../core/src/internal.js";
import { Registry } from "./registry.js";

/** A toggle, as the others see it. */
export interface Peer {
  readonly element: Element;
  readonly options: { readonly group: string; readonly toggle: string };
  readonly isOpen: boolean;
  readonly isEnabled: boolean;
  hide(): void;
  toggle(open?: boolean): void;
}

/** Each toggle under its element, its panels and its group's name. */
export const toggles = /* @__PURE__ */ new Registry<Element | string, Peer>();

/** The open toggles that have other panels, in the group of any button of these panels. */
export function openInSameGroup(panels: HTMLElement[]): Peer[] {
  const peers = toggles.under(...panels);
  const groups = peers.map(({ options }) => options.group).filter(Boolean);
  return toggles.under(...groups).filter((other) => other.isOpen && !peers.includes(other));
}

/** Whether any of their buttons has Bootstrap's `data-toggle="collapse"`. */
export function usesBootstrap(panels: HTMLElement[]): boolean {
  return toggles.under(...panels).some(({ options }) => options.toggle === "collapse");
}

/** A `do-toggle` is for the nearest button or panel, or for all if it was sent to the document. One button acts. */
export function handleDoToggle(toggle: Peer, event: FnEvent<{ open?: boolean } | undefined>, heardAt?: Element): void {
  const { target, detail } = event;
  let node = isElement(target) ? target : heardAt;
  while (node && toggles.under(node).length === 0) node = unshadowed(node).parentElement ?? undefined;
  const candidates = node && node === heardAt ? toggles.under(node).filter(({ isEnabled }) => isEnabled) : [];
  const actor = candidates.find(({ element }) => element === node) ?? candidates[0];
  if (actor === toggle) toggle.toggle(typeof detail?.open === "boolean" ? detail.open : undefined);
}
