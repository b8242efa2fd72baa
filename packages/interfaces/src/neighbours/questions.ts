import { unshadowed } from "../../../core/src/internal.js";
import { findUjs } from "./rails-ujs.js";
import { findTurbo } from "./turbo.js";

/** Puts the question that Turbo would have put, or that UJS would have if the event had not been taken from it. */
export function askForNeighbours(
  source: Element,
  submitter: Element | null | undefined,
  wasTakenFromUjs: boolean,
): boolean | Promise<boolean> {
  const view = unshadowed(source);
  const ujsText = wasTakenFromUjs && view.getAttribute("data-confirm");
  if (ujsText) return !!(findUjs()?.confirm ?? ((text) => confirm(text)))(ujsText, source);
  const turboText = submitter?.getAttribute("data-turbo-confirm") ?? view.getAttribute("data-turbo-confirm");
  return !turboText || (findTurbo()?.config?.forms?.confirm?.(turboText, source, submitter) ?? confirm(turboText));
}

/** The method with which a library on this page would send the link. */
export function linkMethod(link: Element): string | undefined {
  const view = unshadowed(link);
  return (
    (findUjs() && view.getAttribute("data-method")) ||
    (findTurbo() && view.getAttribute("data-turbo-method")) ||
    undefined
  );
}
