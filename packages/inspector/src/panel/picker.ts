import { isElement } from "../../../core/src/internal.js";
import { isMarked } from "../page/survey.js";

const SWALLOWED = ["pointerdown", "pointerup", "mousedown", "mouseup", "dblclick", "auxclick"];

interface PickOptions {
  /** Events in here are the panel's own. */
  readonly host: Element;
  readonly signal: AbortSignal;
  hover(element: Element | undefined): void;
  /** Gets nothing if the person gave up. */
  done(element: Element | undefined): void;
}

/** Lets the person choose an element, by a click or by Tab and Enter, without the page acting on it. */
export function pick({ host, signal, hover, done }: PickOptions): void {
  const listen = (type: string, handler: (element: Element | undefined, event: Event) => void) =>
    window.addEventListener(
      type,
      (event) => {
        const path = event.composedPath().filter(isElement);
        handler(path.includes(host) ? undefined : (path.find(isMarked) ?? path[0]), event);
      },
      { capture: true, signal },
    );
  const swallow = (event: Event) => {
    event.preventDefault();
    event.stopImmediatePropagation();
  };

  for (const type of ["pointermove", "focusin"]) listen(type, hover);
  for (const type of SWALLOWED) listen(type, (element, event) => element && swallow(event));
  listen("click", (element, event) => {
    if (!element) return;
    swallow(event);
    done(element);
  });
  listen("keydown", (element, event) => {
    const { key } = event as KeyboardEvent;
    if (key !== "Escape" && !(key === "Enter" && element)) return;
    swallow(event);
    done(key === "Enter" ? element : undefined);
  });
}
