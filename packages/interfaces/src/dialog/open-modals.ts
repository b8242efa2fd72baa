// Apart from `Modal`, so that a page which only asks need not load that.
import { unshadowed } from "../../../core/src/internal.js";

/** The top one is last. */
export const openModals: { readonly opener: Element }[] = [];

/** Whether an open modal was opened from inside the region, and so may go if the region's content does. */
export function hasOpenerInside(region: Element): boolean {
  return openModals.some(({ opener }) => opener !== region && unshadowed(region).contains(opener));
}
