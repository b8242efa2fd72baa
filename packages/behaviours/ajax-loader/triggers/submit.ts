import { unshadowed } from "fnbus/interfaces";
import { basicParts, loadForms } from "../basic-parts.js";
import { orMissingPart } from "../missing-part.js";
import type { Loader } from "../options.js";
import type { Start } from "./start.js";

/** Listens for submits. One that comes before the code for forms is stopped, and made again when that is there. */
export function listenForSubmit(loader: Loader, host: Element, start: Start, button?: Element): (() => void)[] {
  if (basicParts.forms) return basicParts.forms.listenForSubmit(loader, host, start, button);

  const holding = new AbortController();
  let stops: (() => void)[] = [];
  const takeOver = async () => {
    const forms = await loadForms();
    if (!holding.signal.aborted) stops = forms.listenForSubmit(loader, host, start, button);
    holding.abort();
  };
  const hold = async (event: Event) => {
    event.preventDefault();
    event.stopImmediatePropagation();
    const { target, submitter } = event as SubmitEvent;
    // Without that code, the browser sends it.
    await orMissingPart(takeOver(), loader).catch(reportError);
    holding.abort();
    unshadowed(target as HTMLFormElement).requestSubmit(submitter);
  };
  unshadowed(host).addEventListener("submit", hold, { capture: true, signal: holding.signal });
  // A failure is told of when a submit meets it.
  takeOver().catch(() => undefined);
  return [
    () => holding.abort(),
    () => {
      for (const stop of stops) stop();
    },
  ];
}
