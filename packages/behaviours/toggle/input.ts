import { unshadowed } from "fnbus/interfaces";
import { opensElsewhere } from "../../interfaces/src/controls.js";
import { isCheckbox } from "./markup.js";

/** A header that is the button may hold links and fields, which keep their own clicks. */
export function isPress(event: MouseEvent, button: HTMLElement): boolean {
  const view = unshadowed(button);
  const target = event.target as Element;
  if (!view.contains(target) || isCheckbox(button) || opensElsewhere(event, button)) return false;
  const control = unshadowed(target).closest("a[href],button,input,select,textarea,label");
  return control === button || !view.contains(control);
}

/** From panels that are about to be hidden, to the first of the buttons that will stay in sight. */
export function moveFocusOut(panels: HTMLElement[], buttons: HTMLElement[]): void {
  if (!panels.some((panel) => unshadowed(panel).matches(":focus-within"))) return;
  buttons.find((button) => !panels.some((panel) => unshadowed(panel).contains(button)))?.focus();
}
