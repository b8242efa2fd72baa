// Takes a click or a submit from the browser, in step with the other scripts that listen for it.
import { unshadowed } from "fnbus/interfaces";
import { describe } from "../../../core/src/internal.js";
import { pathUp } from "../../../interfaces/src/dom/index.js";
import {
  askForNeighbours,
  hideFromTurbo,
  rememberEnabled,
  takeFromUjs,
} from "../../../interfaces/src/neighbours/index.js";
import { findTarget, isField, readSwap } from "../../../interfaces/src/swap/index.js";
import { describeRequest } from "../describe.js";
import { isForm } from "../fields.js";
import { frameOf } from "../frame.js";
import type { LoadCause, Loader } from "../options.js";
import { actLast, prepareToActLast } from "./act-last.js";
import { clickedSource, isWired, takesSubmit } from "./sources.js";

export type Start = (cause: LoadCause) => unknown;
type Stop = () => void;

/** Native events that a loader has acted on, so that one further out does not. */
export const taken = new WeakSet<object>();

export function nativeOf(event: Event): MouseEvent & SubmitEvent {
  return ((event as { originalEvent?: Event }).originalEvent ?? event) as MouseEvent & SubmitEvent;
}

export function listenForClick(loader: Loader, start: Start): Stop[] {
  const frame = frameOf(loader.element);
  const sourceOf = (event: Event) =>
    clickedSource(loader, event.composedPath?.() ?? pathUp(event.target as Element), nativeOf(event));
  const onClick = (event: Event) => {
    const native = nativeOf(event);
    const source = sourceOf(event);
    if (!source || event.defaultPrevented || taken.has(native)) return undefined;
    const share = takeFromUjs(source, event, loader.options.frame);
    if (share === "theirs") return undefined;
    taken.add(native);

    const send = () => {
      // A cancelled click would untick a box, and open no popover.
      if (!isField(source) && !source.matches("[popovertarget],[commandfor]")) event.preventDefault();
      return startIfAgreed(loader, event, { trigger: "click", source }, share === "taken", start);
    };
    if (!frame) return send();
    // The link was written for a page of its own, where the site's scripts come before the browser.
    const showAgain = hideFromTurbo(source);
    return actLast(native, () => {
      showAgain();
      // A failure has been told of through `failed`.
      if (!event.defaultPrevented) Promise.resolve(send()).catch(() => undefined);
    });
  };
  const onIntent = (event: Event & { detail: { expect(request: object): void } }) => {
    const source = clickedSource(loader, pathUp(event.target as Element));
    if (!source) return;
    event.stopPropagation();
    event.detail.expect({ ...describeRequest(loader, source, { trigger: "click" }).request, referrer: frame?.url });
  };
  return [
    loader.on("click", onClick),
    loader.on("intent", (event) => onIntent(event as never)),
    // Turbo would never use what it fetched.
    loader.on(
      "turbo:before-prefetch",
      (event) => clickedSource(loader, pathUp(event.target as Element)) && event.preventDefault(),
    ),
    ...(frame ? [listenEarly(loader.element, "click", prepareToActLast)] : []),
  ];
}

/** `host` is the loader's element or, for a `button` with a loader, its form. */
export function listenForSubmit(loader: Loader, host: Element, start: Start, button?: Element): Stop[] {
  const isOurs = (event: Event) => {
    const { submitter } = nativeOf(event);
    const isMeant = isForm(event.target) && !event.defaultPrevented && (!button || submitter === button);
    return isMeant && takesSubmit(loader, event.target as Element, submitter);
  };
  const onTheWayDown = (event: Event) => {
    prepareToActLast(event);
    // Already now, since a <turbo-frame> between the form and the loader hears of it first.
    if (loader.isEnabled && isOurs(event) && !isAwayFromTarget(loader, event.target as Element)) {
      setTimeout(hideFromTurbo(event.target as Element));
    }
  };
  const onSubmit = (event: Event) => {
    const native = nativeOf(event);
    const form = event.target as HTMLFormElement;
    if (taken.has(native) || !isOurs(event)) return;
    if (isAwayFromTarget(loader, form)) {
      const { target } = loader.options;
      return console.warn(
        `fnbus: the target "${target}" of ${describe(form)} matches nothing, so the browser sends it.`,
      );
    }
    const share = takeFromUjs(form, event, loader.options.frame);
    if (share === "theirs") return;
    taken.add(native);

    const send = () => {
      hideFromTurbo(form)();
      // A later listener may have cancelled it, or the event may be over.
      if (!isOurs(event) || native.eventPhase === Event.NONE) return;
      event.preventDefault();
      const enableAgain = rememberEnabled(form);
      const cause = { trigger: "submit", source: form, submitter: native.submitter };
      // A failure has been told of through `failed`.
      Promise.resolve(startIfAgreed(loader, event, cause, share === "taken", start)).then(enableAgain, enableAgain);
    };
    // Wiring does not wait.
    if (isWired(loader, "submit")) send();
    else actLast(native, send);
  };
  return [loader.on(host, "submit", onSubmit), listenEarly(host, "submit", onTheWayDown)];
}

function listenEarly(host: Element, type: string, action: (event: Event) => void): Stop {
  // A function for each loader, or the first to end would take it from all that share the form.
  const listener = (event: Event) => action(event);
  unshadowed(host).addEventListener(type, listener, true);
  return () => unshadowed(host).removeEventListener(type, listener, true);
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

/** A form that was written for a list may be opened as a page of its own, which lacks its target. */
function isAwayFromTarget({ element, options }: Loader, form: Element): boolean {
  // The browser would not send what these options say.
  if (!options.target || options.url || options.method) return false;
  try {
    return readSwap(options.swap) !== "none" && !findTarget(options.target, form, element);
  } catch {
    // The load tells of a mistake in the options.
    return false;
  }
}
