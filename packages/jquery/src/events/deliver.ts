import { type BusEvent, isElement, isolate, parentOf } from "../../../core/src/internal.js";
import type { Handle, Library, LibraryEvent } from "../library.js";
import { TriggeredEvent } from "./triggered-event.js";

/**
 * Hands an event to jQuery's listeners, from its target upwards. It does not use `trigger`, which would skip bare
 * listeners, stop at the first that throws, and run the element's own method and inline handler.
 */
export function deliver($: Library, event: BusEvent, accepts = hears): void {
  const listenersOn = (stop: EventTarget) => $._data(stop, "events")?.[event.type];
  // As with native listeners, a behaviour's stopPropagation does not reach these.
  const bubbles = !(event.originalEvent instanceof Event) || event.originalEvent.bubbles;
  const stops: EventTarget[] = [];
  for (let stop: EventTarget | null = event.target; stop; stop = bubbles ? parentOf(stop) : null) {
    // Most ancestors have no data, and that is the cheaper question.
    if ($.hasData(stop as Element) && listenersOn(stop)) stops.push(stop);
  }
  if (stops.length === 0) return;

  const view = asLibraryEvent($, event);
  for (const stop of stops) {
    view.delegateTarget = stop;
    for (const { elem, handlers } of $.event.handlers.call(stop, view, listenersOn(stop) ?? [])) {
      if (view.isPropagationStopped()) return;
      view.currentTarget = elem;
      for (const handle of handlers) {
        if (view.isImmediatePropagationStopped()) return;
        if (accepts(handle, event) && listenersOn(stop)?.includes(handle)) run(handle, elem, view, event);
      }
    }
  }
}

function hears({ namespace }: Handle, event: BusEvent): boolean {
  const { name } = event;
  if (namespace === false) return false;
  if (!namespace && event instanceof TriggeredEvent && event.skipsBareListeners) return false;
  // To jQuery UI and the plugins around it, a bare `remove` says that the element is being deleted.
  if (!namespace) return name.type !== "remove" || !name.namespace;
  if (namespace === name.namespace) return true;
  const namespaces = namespace.split(".");
  return name.namespaces.every((wanted) => namespaces.includes(wanted));
}

function run(handle: Handle, matched: EventTarget, view: LibraryEvent, event: BusEvent): void {
  view.handleObj = handle;
  view.data = handle.data;
  const extraArguments = event instanceof TriggeredEvent ? event.extraArguments : [event.detail];
  isolate(
    () => {
      const result = handle.handler.call(matched, view, ...extraArguments);
      if (result !== undefined) view.result = result;
      if (result === false) {
        view.preventDefault();
        view.stopPropagation();
      }
      return result;
    },
    { element: isElement(event.target) ? event.target : undefined },
    `a jQuery listener for "${event.name.text}"`,
  );
}

function asLibraryEvent($: Library, event: BusEvent): LibraryEvent {
  const view = new $.Event(event.type);
  view.target = event.target;
  view.namespace = event.namespace;
  view.detail = event.detail;
  view.defaultPrevented = event.defaultPrevented;
  view.isDefaultPrevented = () => event.defaultPrevented;
  view.preventDefault = () => {
    view.defaultPrevented = true;
    event.preventDefault();
  };
  view.waitUntil = (promise: PromiseLike<unknown>) => event.waitUntil(promise);
  if (event.originalEvent instanceof Event) {
    view.originalEvent = event.originalEvent;
    // The native event is still on its way down. Stopping it now would keep it from its own target.
    view.stopPropagation = () => {
      view.isPropagationStopped = () => true;
    };
    view.stopImmediatePropagation = () => {
      view.isPropagationStopped = view.isImmediatePropagationStopped = () => true;
    };
  }
  return view;
}
