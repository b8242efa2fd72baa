// Apart from `Modal`, so that a page which only asks need not load that.
import { unshadowed } from "../../../core/src/internal.js";

/** The top one is last. */
export const openModals: { readonly opener: Element }[] = [];

/** Whether an open modal depends on the region: it was opened from inside it, or asks about boxes that are ticked there. */
export function hasOpenerInside(region: Element): boolean {
  const isInside = (element: Element) => element !== region && unshadowed(region).contains(element);
  return openModals.some(({ opener }) => isInside(opener) || tickedFor(opener).some(isInside));
}

/** The ticked boxes that a form, or its submit button, is about to send. */
function tickedFor(opener: Element): Element[] {
  const { type, form } = opener as HTMLButtonElement;
  const sent = opener instanceof HTMLFormElement ? opener : type === "submit" && form;
  return sent ? [...unshadowed(sent).elements].filter((field) => field.matches("[type=checkbox]:checked")) : [];
}
