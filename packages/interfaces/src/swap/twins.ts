import { unshadowed } from "../../../core/src/internal.js";
import { within } from "../dom/tree.js";
import { type Field, isField, isTickable, type Root } from "./fields.js";

/** Gives the function that finds the element again, or its successor among newly placed elements. */
export function twinFinder(element: Field, root: Root): (placed: Element[]) => Field | undefined {
  const key = keyOf(element);
  const tag = CSS.escape(unshadowed(element).localName);
  const { id } = unshadowed(element);
  const action = actionOf(element);
  const alike = (elements: Iterable<Element>) => [...elements].filter((other) => keyOf(other) === key) as Field[];
  const before = element === root.activeElement ? alike(root.querySelectorAll(tag)) : [];
  return (placed) => {
    if (unshadowed(element).isConnected && keyOf(element) === key) return element;
    const candidates = alike(within(placed, tag));
    const sameId = id && candidates.find((other) => other.id === id);
    if (sameId) return sameId;
    // The lone field of another row is not this one.
    const isAlone = candidates.length === 1 && (!id || !candidates[0]?.id);
    const twins = isAlone ? candidates : candidates.filter((other) => actionOf(other) === action && !(id && other.id));
    if (twins.length < 2) return twins[0];
    // Such as the rows of `quantity[]`. The place tells them apart only while their number is the same.
    const after = alike(root.querySelectorAll(tag));
    return after.length === before.length ? after[before.indexOf(element)] : undefined;
  };
}

function keyOf(element: Element): string {
  const view = unshadowed(element as Field);
  const name = view.getAttribute("name") ?? view.getAttribute("href");
  if (name) return `${view.type} ${name} ${isTickable(view) || view.type === "submit" ? view.value : ""}`;
  return `${view.type} #${view.id || (isField(element) ? "" : view.textContent?.trim().slice(0, 80))}`;
}

function actionOf(field: Field): string | null | undefined {
  return field.form && unshadowed(field.form).action;
}
