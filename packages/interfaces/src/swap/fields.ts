import { unshadowed } from "../../../core/src/internal.js";
import { focusOn, rememberCaret } from "./focus.js";
import { protectedFields } from "./swap.js";

// A select and a textarea have all of an input's members that are used here without a check.
type Field = HTMLInputElement;
type Root = Document | ShadowRoot;

/** What the fields held when a request left. */
export type FieldMemory = Map<Element, string>;

const FIELDS = "input:not([type=hidden],[type=submit],[type=button],[type=image],[type=reset]),textarea,select";
const isTickable = (field: Field) => /checkbox|radio/.test(field.type);

export function isField(element: Element): element is Field {
  return unshadowed(element).matches(FIELDS);
}

export function rememberFields(root: Root): FieldMemory {
  return new Map([...root.querySelectorAll<Field>(FIELDS)].map((field) => [field, stateOf(field)]));
}

/** Whether the field was changed after the request left. */
function isUnsent(field: Field, memory: FieldMemory): boolean {
  return stateOf(field) !== (memory.get(field) ?? stateOf(field, true));
}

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

/** What a field holds, or what its markup says, as text that can be compared. */
function stateOf(field: Field, initial?: boolean): string {
  if (field instanceof HTMLSelectElement) {
    const chosen = [...field.options].filter((option) => (initial ? option.defaultSelected : option.selected));
    return `${(chosen.length || field.multiple ? chosen : [field.options[0]]).map((option) => option?.value)}`;
  }
  if (isTickable(field)) return `${initial ? field.defaultChecked : field.checked}`;
  return initial ? field.defaultValue : field.value;
}

function rememberValue(field: Field): (twin: Field) => void {
  const { value, checked } = field;
  const files = [...(field.files ?? [])];
  const chosen = field instanceof HTMLSelectElement ? [...field.selectedOptions].map(({ value }) => value) : [];
  return (twin) => {
    if (twin instanceof HTMLSelectElement) {
      for (const option of twin.options) option.selected = chosen.includes(option.value);
    } else if (isTickable(twin)) twin.checked = checked;
    else if (twin.type === "file") {
      const transfer = new DataTransfer();
      for (const file of files) transfer.items.add(file);
      twin.files = transfer.files;
    } else if (twin.value !== value) twin.value = value;
  };
}

function rememberFocus(active: Field, root: Root): (placed: Element[]) => void {
  const findTwin = twinFinder(active, root);
  const restoreCaret = rememberCaret(active);
  const trail: (Element | null)[] = [];
  for (let node: Element | null = active; node; node = unshadowed(node).parentElement) {
    const view = unshadowed(node);
    trail.push(view.nextElementSibling, view.previousElementSibling, view.parentElement);
  }
  return (placed) => {
    const twin = findTwin(placed);
    // A listener may have put focus somewhere on purpose.
    if (![active, document.body].includes(document.activeElement as Field) && root.activeElement !== active) return;
    if (twin) {
      if (twin !== root.activeElement) focusOn(twin);
      restoreCaret(twin);
    } else if (!unshadowed(active).isConnected) {
      const near = [...within(placed, "[autofocus]"), ...placed, ...trail];
      const visible = near.find((element) => element && unshadowed(element).checkVisibility());
      if (visible) focusOn(visible);
    }
  };
}

/** Gives the function that finds the element again, or its successor among newly placed elements. */
function twinFinder(element: Field, root: Root): (placed: Element[]) => Field | undefined {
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

function within(elements: Element[], selector: string): Element[] {
  return elements.flatMap((element) => {
    const view = unshadowed(element);
    return [...(view.matches(selector) ? [element] : []), ...view.querySelectorAll(selector)];
  });
}
