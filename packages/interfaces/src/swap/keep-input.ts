import { unshadowed } from "../../../core/src/internal.js";
import { FIELDS, type Field, fieldsUnder, type Root, stateOf } from "./fields.js";
import { rememberFocus } from "./focus.js";
import { identify, twinFinder } from "./twins.js";
import { rememberValue } from "./values.js";

/** Whether a field's input outlives a swap. `if unchanged` keeps it where the server's own value is as it was. */
export type InputRule = (field: Field, hasFocus: boolean) => "always" | "if unchanged" | "never";

/**
 * Runs a change of these regions, then gives focus, caret and input back to the fields that it replaced.
 * The change is told which fields keep their input, and gives the elements that it placed.
 */
export function keepingInput(
  root: Root,
  regions: Element[],
  rule: InputRule,
  change: (keptFields: Set<Element>) => Element[],
): Element[] {
  const active = root.activeElement as Field | null;
  const kept = [...fieldsIn(regions)].flatMap((field) => {
    const keeps = rule(field, field === active);
    if (keeps === "never") return [];
    return { keeps, identity: identify(field, root), initial: stateOf(field, true), fill: rememberValue(field) };
  });
  const mayLoseFocus = active !== (document.body as Element) && regions.some((it) => unshadowed(it).contains(active));
  const restoreFocus = active && mayLoseFocus ? rememberFocus(active, root) : undefined;

  const placed = change(new Set(kept.map(({ identity }) => identity.element)));
  const findTwin = twinFinder(placed, root);
  for (const { keeps, identity, initial, fill } of kept) {
    const twin = findTwin(identity);
    if (twin && (keeps === "always" || stateOf(twin, true) === initial)) fill(twin);
  }
  restoreFocus?.(placed, findTwin);
  return placed;
}

export function fieldsIn(regions: Element[]): Set<Field> {
  const fields = new Set<Field>();
  for (const region of regions) {
    const view = unshadowed(region);
    // A form's fields may lie anywhere.
    const owned = view instanceof HTMLFormElement ? view.elements : [region];
    for (const field of owned) if (field.matches(FIELDS)) fields.add(field as Field);
    for (const field of fieldsUnder(view)) fields.add(field);
  }
  return fields;
}
