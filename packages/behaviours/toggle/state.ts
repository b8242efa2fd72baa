import { unshadowed } from "fnbus/interfaces";
import { type ManagedAttributes, visibility } from "../../interfaces/src/attributes/index.js";
import { isCheckbox } from "./markup.js";

export const PANEL_CLASS = "fnbus-toggle-panel";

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

export function markButton(
  attributes: ManagedAttributes,
  button: HTMLElement,
  panels: HTMLElement[],
  open: boolean,
): void {
  const view = unshadowed(button);
  attributes.set(button, { ".fnbus-toggle": "", "aria-expanded": String(open) });
  if (panels.length > 0)
    attributes.set(button, { "aria-controls": panels.map((panel) => attributes.id(panel)).join(" ") });
  if (!view.matches("button,input")) {
    attributes.set(button, {
      role: view.getAttribute("role") ?? "button",
      tabindex: view.getAttribute("tabindex") ?? "0",
    });
  }
}

export function markPanel(attributes: ManagedAttributes, panel: HTMLElement, open: boolean, bootstrap: boolean): void {
  attributes.set(panel, { [`.${PANEL_CLASS}`]: "" });
  // What jQuery's hide() has hidden, its show() must be able to show.
  const view = unshadowed(panel);
  if (open || view.hasAttribute("hidden") || view.style.display !== "none")
    attributes.set(panel, visibility(panel, open));
  // Bootstrap's CSS hides a .collapse that lacks these: `in` up to version 3, `show` since.
  const shown = open ? "" : null;
  if (bootstrap && view.matches(".collapse")) attributes.set(panel, { ".show": shown, ".in": shown });
}
