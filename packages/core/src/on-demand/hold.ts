// What happens to the user's actions on an element whose code has yet to come.
import { definitionsIn } from "../binding/definition.js";
import { MARKED } from "../binding/reconcile.js";
import { isElement, unshadowed } from "../dom.js";
import type { TargetListener } from "../events/target-listener.js";
import { stateOf } from "../state.js";
import { hasTypedText, isWaiting, loadMissing, type OnDemand } from "./missing.js";
import { tellOfMissingCode } from "./notice.js";

type Control = Element & { form?: unknown };

const LEAVES_PAGE = "a[href],form,[type=submit],form button:not([type])";

/** The wait of each control's latest held event. Whoever sees nothing happen clicks again, and means it once. */
const held = new Map<Control, Promise<unknown>>();
/** The controls whose user has been told that code is missing. */
const told = new WeakSet<Element>();
/** The latest `input` and `change` that came too early. */
const edits: Record<string, Event> = {};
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
  const timeout = +(unshadowed(control).closest("[data-timeout]")?.getAttribute("data-timeout") ?? 30_000);
  const arrival = Promise.all([...waiting.map(loadMissing), ...earlier]).then(() => mayGoOn(control, waiting));
  const wait = Promise.race([arrival, new Promise((resolve) => timeout && setTimeout(resolve, timeout))]);
  held.set(control, wait);
  const isAllowed = await wait;
  if (held.get(control) !== wait) return;
  held.delete(control);
  if (!isAllowed) {
    told.add(control);
    tellOfMissingCode(control);
    return;
  }
  // The page may have changed meanwhile, and another button would mean another action.
  if (submitter && submitter.form !== target) return;

  // A setup may have redrawn what was clicked, such as an icon.
  const view = unshadowed(unshadowed(target).isConnected ? target : control) as HTMLFormElement;
  if (!view.isConnected) return;
  isGoingOnWithout = waiting.some(isWaiting);
  if (isSubmit && event.isTrusted) view.requestSubmit(submitter);
  else view.dispatchEvent(new (event.constructor as typeof Event)(event.type, event));
  isGoingOnWithout = false;
}

/** The page's own listeners hear an `input` or `change` at once. The behaviours that were missing hear it when they come. */
export async function repeatEdit(event: Event): Promise<void> {
  const waiting = event.composedPath().filter(isElement).filter(isWaiting);
  if (!waiting.length) return;
  edits[event.type] = event;
  await Promise.all(waiting.map(loadMissing));
  const latest = edits[event.type];
  if (latest !== event && latest?.target === event.target) return;
  for (const listener of waiting.flatMap((element) => stateOf(element)?.listeners ?? [])) {
    if (listener.name.type === event.type) (listener as TargetListener).receive(event);
  }
}

/** Without its code, a link or form is left to the browser, unless that would end in an error page or surprise a typist. */
async function mayGoOn(control: Element, waiting: Element[]): Promise<boolean> {
  const failed = waiting.filter(isWaiting);
  if (failed.some(asksFirst)) return false;
  if (!failed.length || !unshadowed(control).matches(LEAVES_PAGE)) return true;
  if (hasTypedText(document) && !told.has(control)) return false;
  // Any response will do, and this URL has no side effect. A proxy answers 502 and up for a server that is away.
  const response = await fetch("/favicon.ico", { cache: "no-store", redirect: "manual" }).catch(() => undefined);
  return !!response && response.status < 502;
}

// Whichever code is missing: the behaviour that asks has not started either.
function asksFirst(element: Element): boolean {
  const askedFor = definitionsIn(unshadowed(element).getAttribute("class"));
  return askedFor.some(({ lazy }) => (lazy?.source as OnDemand | undefined)?.asksFirst);
}
