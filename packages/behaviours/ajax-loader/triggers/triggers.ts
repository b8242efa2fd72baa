import { report } from "../../../core/src/internal.js";
import { isField } from "../../../interfaces/src/swap/index.js";
import { formSentBy } from "../describe.js";
import { isCustomField, isForm } from "../fields.js";
import type { Loader } from "../options.js";
import { listenForClick, listenForSubmit, nativeOf, type Start, taken } from "./actions.js";
import { buttonLoaders, isContainer, isWired } from "./sources.js";

// From wiring or from htmx. Other names with a colon, such as turbo:load, are events.
const WIRING_SYNTAX = /@|->|^(delay|debounce|throttle|from):/;

/** Listens for what starts a load. Gives the function that stops it. */
export function listenForTriggers(loader: Loader, start: Start): () => void {
  const { element } = loader;
  const form = formSentBy(loader);
  const stops = triggersOf(loader).flatMap((name) => {
    if (name === "load" || name === "none") return [];
    if (WIRING_SYNTAX.test(name)) {
      const hint = "Call load from data-fn-on, which has @document and debounce.";
      report(`"${name}" is no event name. ${hint}`, loader, "trigger");
      return [];
    }
    if (name === "visible") return whenVisible(element, () => loader.isEnabled && start({ trigger: name }));
    if (name === "submit") return listenForSubmit(loader, element, start);
    if (name !== "click") return loader.on(name, (event) => onOtherEvent(event as never, start));
    if (!form) return listenForClick(loader, start);
    // By way of the form, so that validation and the form's own listeners come first.
    buttonLoaders.set(element, loader);
    return listenForSubmit(loader, form, start, element);
  });
  return () => {
    buttonLoaders.delete(element);
    for (const stop of stops) stop();
  };
}

function triggersOf(loader: Loader): string[] {
  const { element, options } = loader;
  const named: string[] | null = options.trigger.match(/[^\s,]+/g);
  if (named) {
    // Else its submit button, or Enter, would load a page.
    const followsEdits = isForm(element) && named.some((name) => /^(change|input|keyup)$/.test(name));
    return followsEdits ? [...new Set([...named, "submit"])] : named;
  }
  if (isForm(element)) return ["submit"];
  if (isField(element) || isCustomField(element)) return isWired(loader) ? [] : ["change"];
  // One that polls has something of its own to load: the page.
  if (isContainer(loader) && !options.poll) return ["click", "submit"];
  return element.matches("a,area,button,input") || !(options.poll || isWired(loader)) ? ["click"] : [];
}

function onOtherEvent(event: Event, start: Start): unknown {
  const native = nativeOf(event);
  if (taken.has(native)) return undefined;
  if (native instanceof Event && !(native instanceof CustomEvent)) taken.add(native);
  return start({ trigger: event.type });
}

function whenVisible(element: Element, action: () => unknown): () => void {
  const observer = new IntersectionObserver((entries) => {
    // A failure has been told of through `failed`.
    if (entries.at(-1)?.isIntersecting) Promise.resolve(action()).catch(() => undefined);
  });
  observer.observe(element);
  return () => observer.disconnect();
}
