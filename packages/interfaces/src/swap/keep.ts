import { FIELDS, type Field, type FieldMemory, isUnsent, type Root, rememberValue, stateOf } from "./fields.js";
import { rememberFocus } from "./focus.js";
import { protectedFields } from "./swap.js";
import { twinFinder } from "./twins.js";

/**
 * Runs a change of the page, then gives focus, caret and input back to the fields that it replaced.
 * Input that is newer than the request is always kept. Of older input, `keeps` is asked: unless the field has focus, it
 * is then kept only where the server's own value is as it was.
 */
export function keepingInput(
  root: Root,
  memory: FieldMemory,
  keeps: (field: Field, hasFocus: boolean) => boolean,
  change: () => Element[],
): Element[] {
  const active = root.activeElement as Field | null;
  const restorers = [...root.querySelectorAll<Field>(FIELDS)].flatMap((field) => {
    const initial = stateOf(field, true);
    const isNewer = isUnsent(field, memory);
    if (!isNewer && (stateOf(field) === initial || !keeps(field, field === active))) return [];
    protectedFields.add(field);
    const findTwin = twinFinder(field, root);
    const fill = rememberValue(field);
    return (placed: Element[]) => {
      const twin = findTwin(placed);
      if (twin && (isNewer || field === active || stateOf(twin, true) === initial)) fill(twin);
    };
  });
  const restoreFocus = active && active !== (document.body as Element) ? rememberFocus(active, root) : undefined;

  try {
    const placed = change();
    for (const restore of restorers) restore(placed);
    restoreFocus?.(placed);
    return placed;
  } finally {
    protectedFields.clear();
  }
}
