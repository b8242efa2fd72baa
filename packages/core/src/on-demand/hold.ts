import { definitionsIn } from "../binding/definition.js";
import { isBindable, MARKED } from "../binding/reconcile.js";
import { isElement, unshadowed } from "../dom.js";
import { loadMissing, missingFor, type OnDemand } from "./missing.js";

/** The wait of each control's latest held event. Whoever sees nothing happen clicks again, and means it once. */
const held = new Map<Element, Promise<unknown>>();
let isReplaying = false;

/** Stops a click or submit whose behaviours have yet to come, and replays it when they have, or have failed to. */
export async function hold(event: Event): Promise<void> {
  const path = event.composedPath().filter(isElement);
  const submitter = (event as SubmitEvent).submitter as HTMLButtonElement | null | undefined;
  const waiting = (submitter ? [submitter, ...path] : path).filter(isWaiting);
  // A form must not overtake the held click that ticks one of its boxes.
  const earlier = event.type === "submit" ? [...held.values()] : [];
  if (isReplaying ? !waiting.some(asksFirst) : !waiting.length && !earlier.length) return;
  event.preventDefault();
  event.stopImmediatePropagation();

  const target = path[0] as Element;
  const control = unshadowed(target).closest(`a,button,input,label,form,${MARKED}`) ?? target;
  const wait = Promise.all([...waiting.map(loadMissing), ...earlier]);
  held.set(control, wait);
  await wait;
  if (held.get(control) !== wait) return;
  held.delete(control);
  if (waiting.filter(isWaiting).some(asksFirst)) return;

  // A setup may have redrawn what was clicked, such as an icon.
  const view = unshadowed(unshadowed(target).isConnected ? target : control) as HTMLFormElement;
  // The page may have changed meanwhile, and another button would mean another action.
  if (!view.isConnected || (submitter && submitter.form !== target)) return;
  isReplaying = true;
  if (event.type === "submit" && event.isTrusted) view.requestSubmit(submitter);
  else view.dispatchEvent(new (event.constructor as typeof Event)(event.type, event));
  isReplaying = false;
}

function isWaiting(element: Element): boolean {
  return missingFor(element).length > 0 && isBindable(element);
}

// Whichever code is missing: the behaviour that asks has not started either.
function asksFirst(element: Element): boolean {
  const askedFor = definitionsIn(unshadowed(element).getAttribute("class"));
  return askedFor.some(({ lazy }) => (lazy?.source as OnDemand | undefined)?.asksFirst);
}
