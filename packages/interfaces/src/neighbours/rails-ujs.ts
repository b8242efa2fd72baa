import { unshadowed } from "../../../core/src/internal.js";

interface Ujs {
  confirm?(text: string, element: Element): boolean;
}

export const DISABLING = "[data-disable-with],[data-disable]";

/** rails-ujs or jquery-ujs, if the page has one. */
export function findUjs(): Ujs | undefined {
  const { _rails_loaded, Rails, jQuery } = window as { _rails_loaded?: boolean; Rails?: Ujs; jQuery?: { rails?: Ujs } };
  return jQuery?.rails ?? (_rails_loaded ? (Rails ?? {}) : undefined);
}

/**
 * They send some links and forms themselves, even if the event was cancelled, and would put a link's question only once
 * it has been sent. So this keeps such events from them, and says whose the event is now:
 * `theirs` if they both ask and send, unless `takesAll`; `taken` if it was stopped; else `shared`.
 */
export function takeFromUjs(source: Element, event: Event, takesAll: boolean): "theirs" | "taken" | "shared" {
  if (!findUjs()) return "shared";
  const view = unshadowed(source);
  const isSentByThem = view.matches("a[data-method],[data-remote]");
  if (isSentByThem && view.getAttribute("data-confirm") && !takesAll) return "theirs";
  if (!isSentByThem && !view.matches(`:is(a,button):is([data-confirm],${DISABLING})`)) return "shared";
  event.stopPropagation();
  return "taken";
}

/** Whether they would fetch the link in the background, and run the script that comes back. */
export function isRemoteLink(link: Element): boolean {
  return !!findUjs() && link.matches("[data-remote]:not([data-remote=false],[data-method])");
}
