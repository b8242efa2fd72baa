import { unshadowed } from "../../../core/src/internal.js";

/**
 * rails-ujs and jquery-ujs send some links and forms themselves, even if the event was cancelled. This keeps the event
 * from them. It gives `false` where they would ask a question first: they must then have their way.
 */
export function takeFromUjs(source: Element, event: Event): boolean {
  const { _rails_loaded, jQuery } = window as { _rails_loaded?: boolean; jQuery?: { rails?: object } };
  const view = unshadowed(source);
  if (!(_rails_loaded || jQuery?.rails) || !view.matches("a[data-method],[data-remote]")) return true;
  if (view.getAttribute("data-confirm")) return false;
  event.stopPropagation();
  return true;
}
