import { unshadowed } from "fnbus/interfaces";
import { describe } from "../../../core/src/internal.js";
import { hideFromTurbo, rememberEnabled, takeFromUjs } from "../../../interfaces/src/neighbours/index.js";
import { findTarget, readSwap } from "../../../interfaces/src/swap/index.js";
import { isForm } from "../fields.js";
import type { Loader } from "../options.js";
import { attribute, saysNo } from "../request.js";
import { buttonLoaders, isContainer, isForBrowser, mayAdopt } from "../triggers/sources.js";
import { isWired, nativeOf, type Start, startIfAgreed, taken } from "../triggers/start.js";
import { actLast, prepareToActLast } from "./act-last.js";

export function listenForSubmit(loader: Loader, host: Element, start: Start, button?: Element): (() => void)[] {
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

/** Whether a submit is this loader's to send. */
function takesSubmit(loader: Loader, form: Element, submitter: HTMLElement | null | undefined): boolean {
  const setting = (name: string) => attribute(submitter, `form${name}`) ?? attribute(form, name);
  const owner = submitter && buttonLoaders.get(submitter);
  if (owner?.isEnabled && owner !== loader) return false;
  if (/^dialog$/i.test(setting("method") ?? "") || isForBrowser(loader, form, setting("target"))) return false;
  if (loader.options.frame && saysNo(submitter, "data-frame")) return false;
  if (owner === loader || form === loader.element) return true;
  return (isContainer(loader) || !!loader.options.trigger) && mayAdopt(form, setting("action") ?? "");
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
