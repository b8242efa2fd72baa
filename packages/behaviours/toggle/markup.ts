import type { Behaviour } from "fnbus";
import { unshadowed } from "fnbus/interfaces";
import { controlledIds, findById, selectAll } from "../../interfaces/src/controls.js";
import { type Marks, visibility } from "../../interfaces/src/marks.js";

type Owner = Pick<Behaviour, "element" | "name" | "part" | "parts">;

export const PANEL_CLASS = "fnbus-toggle-panel";

export function findButton(owner: Owner): HTMLElement {
  const { element } = owner;
  const panels = owner.parts("panel");
  const isOutsidePanels = (button: Element) => !panels.some((panel) => unshadowed(panel).contains(button));
  return owner.part("button") ?? [...unshadowed(element).querySelectorAll("button")].find(isOutsidePanels) ?? element;
}

export function findPanels(owner: Owner, button: HTMLElement, target: string): HTMLElement[] {
  const { element } = owner;
  const ids = controlledIds(button);
  if (target) {
    // As Bootstrap does, it takes an id that CSS would not, such as `#2024`.
    const byId = /^#[\w-]+$/.test(target) && [findById(element, target.slice(1)) ?? []].flat();
    return byId || selectAll(owner, "target", target);
  }
  if (ids.length > 0) return ids.flatMap((id) => findById(element, id) ?? []);
  const parts = owner.parts("panel");
  if (parts.length > 0) return parts;
  const title = unshadowed(button).closest("h1,h2,h3,h4,h5,h6,dt,legend") ?? button;
  const next = unshadowed(title).nextElementSibling ?? unshadowed(element).nextElementSibling;
  // While its panel is missing, the next question of an accordion must not be taken for it.
  const toggles = `.fn-${owner.name}`;
  const isAnother = next && unshadowed(next).matches(`${toggles},:is(h1,h2,h3,h4,h5,h6,dt):has(${toggles})`);
  return next && !isAnother ? [next as HTMLElement] : [];
}

export function isCheckbox(button: Element): button is HTMLInputElement {
  return unshadowed(button).matches("input[type=checkbox]");
}

/** What the button's own markup says, if it says anything. */
export function stateOfButton(button: Element): boolean | undefined {
  if (isCheckbox(button)) return button.checked;
  const expanded = unshadowed(button).getAttribute("aria-expanded");
  return expanded ? expanded.toLowerCase() === "true" : undefined;
}

export function isShown(panel: HTMLElement, bootstrap: boolean): boolean {
  const view = unshadowed(panel);
  const isCollapsed = bootstrap && view.matches(".collapse:not(.show,.in)");
  return !view.hasAttribute("hidden") && view.style.display !== "none" && !isCollapsed;
}

export function markButton(marks: Marks, button: HTMLElement, panels: HTMLElement[], open: boolean): void {
  const view = unshadowed(button);
  marks.set(button, { ".fnbus-toggle": "", "aria-expanded": String(open) });
  if (panels.length > 0) marks.set(button, { "aria-controls": panels.map((panel) => marks.id(panel)).join(" ") });
  if (isCheckbox(button)) button.checked = open;
  else if (!view.matches("button,input")) {
    marks.set(button, { role: view.getAttribute("role") ?? "button", tabindex: view.getAttribute("tabindex") ?? "0" });
  }
}

export function markPanel(marks: Marks, panel: HTMLElement, open: boolean, bootstrap: boolean): void {
  marks.set(panel, { [`.${PANEL_CLASS}`]: "", ...visibility(panel, open) });
  // Bootstrap's CSS hides a .collapse that lacks these: `in` up to version 3, `show` since.
  const shown = open ? "" : null;
  if (bootstrap && unshadowed(panel).matches(".collapse")) marks.set(panel, { ".show": shown, ".in": shown });
}
