import type { Entry } from "../../interfaces/src/rows.js";

/** Puts a run of neighbouring entries in a new order. Focus stays where it is, as the element that has it never moves. */
export function arrange(run: Entry[], sorted: Entry[]): void {
  const start = run[0]?.[0];
  const parent = start?.parentElement;
  if (!start || !parent) return;
  let anchor = (parent.getRootNode() as Partial<Document>).activeElement;
  while (anchor && anchor.parentElement !== parent) anchor = anchor.parentElement;

  // All before the cursor is in its place, but for what was passed over to reach the anchor, which has yet to move.
  let cursor: Element | null = start;
  for (const entry of sorted) {
    for (const element of entry) {
      if (element === cursor || element === anchor) cursor = element.nextElementSibling;
      else parent.insertBefore(element, cursor);
    }
  }
}
