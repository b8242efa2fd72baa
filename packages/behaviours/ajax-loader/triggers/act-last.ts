import { unshadowed } from "fnbus/interfaces";

/** For each event that has been prepared: what is to be done at its end, once a loader has asked for that. */
const endings = new WeakMap<object, { action?: () => void }>();

/**
 * Makes `actLast` possible for an event. Call it while the event is on its way down: listeners that are added now run
 * after all that its stops have already.
 */
export function prepareToActLast(event: Event): void {
  if (endings.has(event)) return;
  const ending: { action?: () => void } = {};
  endings.set(event, ending);
  const over = new AbortController();
  const finish = () => {
    const { action } = ending;
    over.abort();
    ending.action = undefined;
    action?.();
  };

  const path = event.composedPath();
  const onLeaving = (seen: Event) => {
    if (seen === event && (event.cancelBubble || !event.bubbles || event.currentTarget === path.at(-1))) finish();
  };
  for (const stop of path) unshadowed(stop).addEventListener(event.type, onLeaving, { signal: over.signal });
  // That skips the listeners above. For a person's own submit, a microtask still runs before the browser acts.
  event.stopImmediatePropagation = () => {
    Event.prototype.stopImmediatePropagation.call(event);
    queueMicrotask(finish);
  };
  setTimeout(finish);
}

/** Runs `action` once every listener has had the event, as the browser's own action does. At once, if it is unprepared. */
export function actLast(event: object, action: () => void): void {
  const ending = endings.get(event);
  if (ending) ending.action = action;
  else action();
}
