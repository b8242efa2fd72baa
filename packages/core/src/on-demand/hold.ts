import { definitionsIn } from "../binding/definition.js";
import { isBindable, MARKED } from "../binding/reconcile.js";
import { isElement, unshadowed } from "../dom.js";
import { loadMissing, missingFor, type OnDemand } from "./missing.js";

type Control = Element & { form?: unknown };

/** The wait of each control's latest held event. Whoever sees nothing happen clicks again, and means it once. */
const held = new Map<Control, Promise<unknown>>();
/** While an event is replayed although its code has failed to come. */
let isGoingOnWithout = false;

/** Stops a click or submit whose behaviours have yet to come, and replays it when they have, or have failed to. */
export async function hold(event: Event): Promise<void> {
  const path = event.composedPath().filter(isElement);
  const [target] = path;
  if (!target) return;
  const isSubmit = event.type === "submit";
  const submitter = (event as SubmitEvent).submitter as HTMLButtonElement | null | undefined;
  const waiting = (submitter ? [submitter, ...path] : path).filter(isWaiting);
  // A form must not overtake the held click that ticks one of its boxes.
  const earlier = [...held].flatMap(([{ form }, wait]) => (form === target ? [wait] : []));
  const mustWait = isGoingOnWithout ? waiting.some(asksFirst) : waiting.length > 0;
  if (!mustWait && !(isSubmit && earlier.length)) return;
  event.preventDefault();
  event.stopImmediatePropagation();

  const control = unshadowed(target).closest(`a,button,input,label,form,${MARKED}`) ?? target;
  const wait = Promise.all([...waiting.map(loadMissing), ...earlier]);
  held.set(control, wait);
  await wait;
  if (held.get(control) !== wait) return;
  held.delete(control);
  const failed = waiting.filter(isWaiting);
  // The page may have changed meanwhile, and another button would mean another action.
  if (failed.some(asksFirst) || (submitter && submitter.form !== target)) return;

  // A setup may have redrawn what was clicked, such as an icon.
  const view = unshadowed(unshadowed(target).isConnected ? target : control) as HTMLFormElement;
  if (!view.isConnected) return;
  isGoingOnWithout = failed.length > 0;
  if (isSubmit && event.isTrusted) view.requestSubmit(submitter);
  else view.dispatchEvent(new (event.constructor as typeof Event)(event.type, event));
  isGoingOnWithout = false;
}

function isWaiting(element: Element): boolean {
  return missingFor(element).length > 0 && isBindable(element);
}

// Whichever code is missing: the behaviour that asks has not started either.
function asksFirst(element: Element): boolean {
  const askedFor = definitionsIn(unshadowed(element).getAttribute("class"));
  return askedFor.some(({ lazy }) => (lazy?.source as OnDemand | undefined)?.asksFirst);
}
