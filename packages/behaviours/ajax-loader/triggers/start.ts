import { askForNeighbours } from "../../../interfaces/src/neighbours/index.js";
import type { LoadCause, Loader } from "../options.js";
import { attribute } from "../request.js";

export type Start = (cause: LoadCause) => unknown;

/** Native events that a loader has acted on, so that one further out does not. */
export const taken = new WeakSet<object>();

/** Whether its own `data-fn-on` calls `load`, for this type of event or for any. */
export function isWired({ element, name }: Loader, type?: string): boolean {
  return (attribute(element, "data-fn-on") ?? "").split(";").some((rule) => {
    const [, event, behaviour] = /^\s*(\S+?)\s*->\s*([\w-]+)\.load\b/.exec(rule) ?? [];
    return behaviour?.replaceAll("-", "").toLowerCase() === name.toLowerCase() && (!type || event === type);
  });
}

export function startIfAgreed(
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

export function nativeOf(event: Event): MouseEvent & SubmitEvent {
  return ((event as { originalEvent?: Event }).originalEvent ?? event) as MouseEvent & SubmitEvent;
}
