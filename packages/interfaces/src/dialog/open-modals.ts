// Apart from `Modal`, so that a page which only asks need not load that.
import { unshadowed } from "../../../core/src/internal.js";

/** The top one is last. */
export const openModals: { readonly opener: Element }[] = [];

/** What the open modals depend on in a region: their openers, and the ticked boxes that a question is about. */
export function neededByModals(region: Element): Element[] {
  const needed = openModals.flatMap(({ opener }) => [opener, ...tickedFor(opener)]);
  return needed.filter((element) => element !== region && unshadowed(region).contains(element));
}

/** The ticked boxes that a form, or its submit button, is about to send. */
function tickedFor(opener: Element): Element[] {
  const { type, form } = opener as HTMLButtonElement;
  const sent = opener instanceof HTMLFormElement ? opener : type === "submit" && form;
  return sent ? [...unshadowed(sent).elements].filter((field) => field.matches("[type=checkbox]:checked")) : [];
}
