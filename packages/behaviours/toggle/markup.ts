import type { Behaviour } from "fnbus";
import { FnbusError, unshadowed } from "fnbus/interfaces";
import { controlledIds, create, findById } from "../../interfaces/src/dom/index.js";

type Owner = Pick<Behaviour, "element" | "name" | "part" | "parts">;

const TITLES = "h1,h2,h3,h4,h5,h6,dt,legend,caption,th,td";
const MADE = "fnbus-toggle-made";

/** A heading must stay one, so its words are put into a real button. Any other element can play the part itself. */
export function findButton(owner: Owner): HTMLElement {
  const { element } = owner;
  const view = unshadowed(element);
  const panels = owner.parts("panel");
  const outsidePanels = (selector: string) =>
    [...view.querySelectorAll<HTMLElement>(selector)].find(
      (inner) => !panels.some((panel) => unshadowed(panel).contains(inner)),
    );
  const control = element instanceof HTMLLabelElement && element.control;
  if (control && isCheckbox(control)) return control;
  const found = owner.part("button") ?? outsidePanels("button") ?? outsidePanels("a[href^='#']");
  if (found) return found;
  const title = view.matches(TITLES) ? element : panels.length > 0 && outsidePanels(TITLES);
  return title
    ? title.appendChild(create("button", { type: "button", className: MADE }, ...title.childNodes))
    : element;
}

export function releaseButton(button: HTMLElement): void {
  if (unshadowed(button).classList.contains(MADE)) button.replaceWith(...button.childNodes);
}

export function findPanels(owner: Owner, button: HTMLElement, target: string): HTMLElement[] {
  const { element } = owner;
  const ids = [...new Set([button, element].flatMap(controlledIds))];
  if (target) {
    // As Bootstrap does, it takes an id that CSS would not, such as `#2024`.
    const byId = /^#[\w-]+$/.test(target) && [findById(element, target.slice(1)) ?? []].flat();
    return byId || selectAll(owner, target);
  }
  if (ids.length > 0) return ids.flatMap((id) => findById(element, id) ?? []);
  const parts = owner.parts("panel");
  if (parts.length > 0) return parts;
  const title = unshadowed(button).closest("h1,h2,h3,h4,h5,h6,dt,legend,label") ?? button;
  let next = unshadowed(title).nextElementSibling ?? unshadowed(element).nextElementSibling;
  if (next instanceof HTMLLabelElement && next.control === button) next = next.nextElementSibling;
  // While its panel is missing, the next question of an accordion must not be taken for it.
  const toggles = `.fn-${owner.name}`;
  const isAnother = next && unshadowed(next).matches(`${toggles},:is(h1,h2,h3,h4,h5,h6,dt):has(${toggles})`);
  return next && !isAnother ? [next as HTMLElement] : [];
}

/** All in the owner's document or shadow root that the selector matches. */
function selectAll(owner: Owner, selector: string): HTMLElement[] {
  try {
    return [...(unshadowed(owner.element).getRootNode() as ParentNode).querySelectorAll<HTMLElement>(selector)];
  } catch (cause) {
    throw new FnbusError(`target "${selector}" is no CSS selector. Write one such as "#details".`, owner, { cause });
  }
}

export function isCheckbox(button: Element): button is HTMLInputElement {
  return unshadowed(button).matches("input[type=checkbox]");
}
