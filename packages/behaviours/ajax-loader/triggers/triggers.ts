import { unshadowed } from "fnbus/interfaces";
import { describe, report } from "../../../core/src/internal.js";
import { pathUp } from "../../../interfaces/src/dom/index.js";
import {
  askForNeighbours,
  hideFromTurbo,
  rememberEnabled,
  takeFromUjs,
} from "../../../interfaces/src/neighbours/index.js";
import { isField } from "../../../interfaces/src/swap/index.js";
import { isCustomField, isForm } from "../fields.js";
import type { LoadCause, Loader } from "../options.js";
import { attribute, describeRequest, formSentBy } from "../request.js";
import { actLast, prepareToActLast } from "./act-last.js";
import { buttonLoaders, clickedSource, isAwayFromTarget, isContainer, takesSubmit } from "./sources.js";

type Start = (cause: LoadCause) => unknown;

// From wiring or from htmx. Other names with a colon, such as turbo:load, are events.
const WIRING_SYNTAX = /@|->|^(delay|debounce|throttle|from):/;

/** Native events that a loader has acted on, so that one further out does not. */
const taken = new WeakSet<object>();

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

/** Whether its own `data-fn-on` calls `load`, for this type of event or for any. */
function isWired({ element, name }: Loader, type?: string): boolean {
  return (attribute(element, "data-fn-on") ?? "").split(";").some((rule) => {
    const [, event, behaviour] = /^\s*(\S+?)\s*->\s*([\w-]+)\.load\b/.exec(rule) ?? [];
    return behaviour?.replaceAll("-", "").toLowerCase() === name.toLowerCase() && (!type || event === type);
  });
}

function onOtherEvent(event: Event, start: Start): unknown {
  const native = nativeOf(event);
  if (taken.has(native)) return undefined;
  if (native instanceof Event && !(native instanceof CustomEvent)) taken.add(native);
  return start({ trigger: event.type });
}

function listenForClick(loader: Loader, start: Start): (() => void)[] {
  const onClick = (event: Event) => {
    const native = nativeOf(event);
    const source = clickedSource(loader, event.composedPath?.() ?? pathUp(event.target as Element), native);
    if (!source || event.defaultPrevented || taken.has(native)) return undefined;
    const share = takeFromUjs(source, event, loader.options.frame);
    if (share === "theirs") return undefined;
    taken.add(native);
    // A cancelled click would untick a box, and open no popover.
    if (!isField(source) && !source.matches("[popovertarget],[commandfor]")) event.preventDefault();
    return startIfAgreed(loader, event, { trigger: "click", source }, share === "taken", start);
  };
  return [
    loader.on("click", onClick),
    loader.on("intent", (event) => {
      const source = clickedSource(loader, [event.target, ...pathUp(event.target as Element)]);
      if (!source) return;
      event.stopPropagation();
      event.detail.expect(describeRequest(loader, source, { trigger: "click" }).request);
    }),
  ];
}

function listenForSubmit(loader: Loader, host: Element, start: Start, button?: Element): (() => void)[] {
  const onSubmit = (event: Event) => {
    const native = nativeOf(event);
    const { submitter } = native;
    const form = event.target as HTMLFormElement;
    const isOurs = () =>
      !event.defaultPrevented && (!button || submitter === button) && takesSubmit(loader, form, submitter);
    if (!isForm(form) || taken.has(native) || !isOurs()) return;
    if (isAwayFromTarget(loader, form)) {
      const { target } = loader.options;
      return console.warn(
        `fnbus: the target "${target}" of ${describe(form)} matches nothing, so the browser sends it.`,
      );
    }
    const share = takeFromUjs(form, event, loader.options.frame);
    if (share === "theirs") return;
    taken.add(native);

    const showToTurbo = hideFromTurbo(form);
    const send = () => {
      showToTurbo();
      // A later listener may have cancelled it, or the event may be over.
      if (!isOurs() || native.eventPhase === Event.NONE) return;
      event.preventDefault();
      const enableAgain = rememberEnabled(form);
      const started = startIfAgreed(
        loader,
        event,
        { trigger: "submit", source: form, submitter },
        share === "taken",
        start,
      );
      // A failure has been told of through `failed`.
      Promise.resolve(started).then(enableAgain, enableAgain);
    };
    // Wiring does not wait.
    if (isWired(loader, "submit")) send();
    else actLast(native, send);
  };
  // A function for each loader, or the first to end would take it from all that share the form.
  const prepare = (event: Event) => prepareToActLast(event);
  unshadowed(host).addEventListener("submit", prepare, true);
  return [loader.on(host, "submit", onSubmit), () => unshadowed(host).removeEventListener("submit", prepare, true)];
}

function startIfAgreed(
  loader: Loader,
  event: Event,
  cause: LoadCause,
  wasTakenFromUjs: boolean,
  start: Start,
): unknown {
  const verdict = askForNeighbours(cause.source as Element, cause.submitter, wasTakenFromUjs);
  if (cause.source === loader.element && isWired(loader, event.type)) {
    if (!verdict) event.stopImmediatePropagation?.();
    return undefined;
  }
  return verdict instanceof Promise ? verdict.then((isYes) => isYes && start(cause)) : verdict && start(cause);
}

function nativeOf(event: Event): MouseEvent & SubmitEvent {
  return ((event as { originalEvent?: Event }).originalEvent ?? event) as MouseEvent & SubmitEvent;
}

function whenVisible(element: Element, action: () => unknown): () => void {
  const observer = new IntersectionObserver((entries) => {
    // A failure has been told of through `failed`.
    if (entries.at(-1)?.isIntersecting) Promise.resolve(action()).catch(() => undefined);
  });
  observer.observe(element);
  return () => observer.disconnect();
}
