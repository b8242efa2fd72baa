/**
 * Call it when a click has had its effect. If the next click is the second of a double click, it was aimed at what was
 * on the screen before, and does nothing.
 */
export function ignoreSecondClick(view: Window = window): void {
  view.addEventListener("click", swallowIfSecond, { capture: true, once: true });
}

function swallowIfSecond(event: MouseEvent): void {
  if (event.detail !== 2 || !event.isTrusted) return;
  event.preventDefault();
  event.stopImmediatePropagation();
}
