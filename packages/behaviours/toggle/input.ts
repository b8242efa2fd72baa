import type { Behaviour } from "fnbus";
import { unshadowed } from "fnbus/interfaces";
import { clickOnKey, isDisabled, opensElsewhere } from "../../interfaces/src/dom/index.js";
import { isCheckbox } from "./markup.js";

interface Owner extends Pick<Behaviour, "element" | "signal" | "on"> {
  readonly isOpen: boolean;
  toggle(open?: boolean): void;
}

/** Listens to the button, which may be replaced meanwhile. */
export function watchInput(toggle: Owner, button: () => HTMLElement): void {
  onClickLast(toggle, (event) => {
    if (!isPress(event, button())) return;
    event.preventDefault();
    if (!isDisabled(button())) toggle.toggle();
  });
  const box = button();
  if (isCheckbox(box)) watchCheckbox(toggle, box);
  toggle.on("keydown", (event) => event.target === button() && clickOnKey(event, button()));
}

function watchCheckbox(toggle: Owner, box: HTMLInputElement): void {
  toggle.on(box, "change", () => {
    toggle.toggle(box.checked);
    // A listener may have refused.
    box.checked = toggle.isOpen;
  });
  if (box.form) toggle.on(box.form, "reset", (event) => event.defaultPrevented || toggle.toggle(box.defaultChecked));
}

/** After the element's other listeners, whenever they were added: a loader leaves a cancelled click alone. */
function onClickLast(owner: Owner, handler: (event: MouseEvent) => void): void {
  let stop = owner.on("click", handler);
  const moveToEnd = () => {
    stop();
    stop = owner.on("click", handler);
  };
  unshadowed(owner.element).addEventListener("click", moveToEnd, { capture: true, signal: owner.signal });
}

/** A header that is the button may hold links and fields, which keep their own clicks. */
function isPress(event: MouseEvent, button: HTMLElement): boolean {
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
