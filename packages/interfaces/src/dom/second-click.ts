/**
 * Call it when a click has had its effect. If the next click is the second of a double click, it was aimed at what was
 * on the screen before, and does nothing.
 */
export function ignoreSecondClick(view: Window = window): void {
  for (const type of ["click", "keydown"]) view.addEventListener(type, swallowIfSecond, true);
}

/** WebKit counts two clicks as a double one though keys were pressed in between. */
function swallowIfSecond(this: Window, event: Event): void {
  for (const type of ["click", "keydown"]) this.removeEventListener(type, swallowIfSecond, true);
  if ((event as UIEvent).detail !== 2 || !event.isTrusted) return;
  event.preventDefault();
  event.stopImmediatePropagation();
}
