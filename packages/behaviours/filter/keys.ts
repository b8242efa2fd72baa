import type { Combobox } from "./combobox.js";

/** The keys of the WAI-ARIA combobox pattern. `popup` has the methods that fire hooks. */
export function handleKey(event: KeyboardEvent, combobox: Combobox, popup: { open(): void; close(): void }): void {
  // Safari ends a composition before the Enter that confirms it, and marks that key with 229.
  if (event.isComposing || event.keyCode === 229 || event.ctrlKey || event.metaKey) return;
  const { key, altKey } = event;

  if (combobox.isOpen && (key === "Escape" || (key === "ArrowUp" && altKey))) {
    popup.close();
    // An overlay around the field stays open.
    event.stopPropagation();
  } else if (key === "ArrowDown" || (key === "ArrowUp" && !altKey)) {
    if (!combobox.isOpen) popup.open();
    if (!altKey) combobox.move(key === "ArrowDown" ? 1 : -1);
  } else if (key === "Enter" && combobox.active) {
    // As a click, so that a suggestion that is a link is followed.
    (combobox.active as HTMLElement).click();
  } else {
    // Also with nothing showing, so that a server's late answer opens nothing.
    if (key === "Enter" || key === "Escape") popup.close();
    if (/^(ArrowLeft|ArrowRight|Home|End)$/.test(key)) combobox.activate(undefined);
    return;
  }
  event.preventDefault();
}
