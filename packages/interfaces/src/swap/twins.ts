import { unshadowed } from "../../../core/src/internal.js";
import { within } from "../dom/tree.js";
import { type Field, isField, isTickable, type Root } from "./fields.js";

/** What tells an element from others, noted while it is still in the page. */
export interface Identity {
  readonly element: Field;
  readonly key: string;
  readonly id: string;
  readonly action: string | undefined;
  readonly row: string | undefined;
  /** For the focused element: all that are like it, itself included. */
  readonly alike?: Element[];
}

export function identify(element: Field, root: Root): Identity {
  const key = keyOf(element);
  const alike = element === root.activeElement ? findAlike(element, key, root) : undefined;
  return { element, key, id: ownId(element), action: actionOf(element), row: rowOf(element), alike };
}

/** Gives the function that finds an element again, or its successor among newly placed elements. */
export function twinFinder(placed: Element[], root: Root): (identity: Identity) => Field | undefined {
  // Indexed once for each tag, so that the time grows in step with the number of fields.
  const groups = new Map<string, Field[]>();
  const indexed = new Set<string>();
  const group = (...path: unknown[]) => groups.get(path.join("\n")) ?? [];
  const add = (element: Field, ...path: unknown[]) => {
    const list = group(...path);
    list.push(element);
    groups.set(path.join("\n"), list);
  };
  const index = (tag: string) => {
    indexed.add(tag);
    for (const element of within(placed, CSS.escape(tag)) as Field[]) {
      const [key, id, action] = [keyOf(element), ownId(element), actionOf(element)];
      add(element, key);
      add(element, key, "form", action);
      add(element, key, "row", rowOf(element));
      if (id) add(element, key, "id", id);
      else add(element, key, "form, no id", action);
    }
  };

  return ({ element, key, id, action, row, alike }) => {
    const { isConnected, localName } = unshadowed(element);
    if (isConnected && keyOf(element) === key && rowOf(element) === row) return element;
    if (!indexed.has(localName)) index(localName);
    const [sameId] = group(key, "id", id);
    if (sameId) return sameId;
    const inRow = group(key, "row", row);
    // A tick goes with its row, and never to another.
    if (row && (inRow.length === 1 || (!inRow[0] && isTickable(element)))) return inRow[0];
    // The lone field of another row is not this one.
    const all = group(key);
    const isAlone = all.length === 1 && (!id || !all[0]?.id);
    const twins = isAlone ? all : group(key, id ? "form, no id" : "form", action);
    if (twins.length < 2) return twins[0];
    // Such as the rows of `quantity[]`. The place tells them apart only while their number is the same.
    const after = alike && findAlike(element, key, root);
    return after && after.length === alike.length ? after[alike.indexOf(element)] : undefined;
  };
}

function findAlike(element: Element, key: string, root: Root): Field[] {
  const view = unshadowed(element);
  const attribute = ["name", "href"].find((name) => view.getAttribute(name));
  const filter = attribute ? `[${attribute}="${CSS.escape(view.getAttribute(attribute) as string)}"]` : "";
  return [...root.querySelectorAll<Field>(CSS.escape(view.localName) + filter)].filter((other) => keyOf(other) === key);
}

function keyOf(element: Element): string {
  const view = unshadowed(element as Field);
  // A behaviour may have changed a button's type.
  const kind = `${view.localName} ${isField(element) && view.type}`;
  const name = view.getAttribute("name") ?? view.getAttribute("href");
  if (name) return `${kind} ${name} ${isTickable(view) || view.type === "submit" ? view.value : ""}`;
  return `${kind} #${ownId(view) || (isField(element) ? isTickable(view) && view.value : view.textContent?.trim().slice(0, 80))}`;
}

/** An id that a behaviour gave it, as a menu does to its button, is not in the new markup. */
function ownId(element: Element): string {
  return unshadowed(element).id.replace(/^fnbus-.*/, "");
}

/** For a control with nothing of its own to be told by: its row's id, or else the row's first link. */
function rowOf(element: Element): string | undefined {
  const view = unshadowed(element);
  const row = ownId(view) || view.matches("[name],[href]") ? null : view.closest("tr,li,div[id],article");
  return row?.id || row?.querySelector("a")?.href;
}

function actionOf(field: Field): string | undefined {
  if (!(field.form instanceof HTMLFormElement)) return undefined;
  // From the attribute, since the form may not be in the page yet.
  const action = unshadowed(field.form).getAttribute("action") || location.href;
  return URL.canParse(action, document.baseURI) ? new URL(action, document.baseURI).href : action;
}
