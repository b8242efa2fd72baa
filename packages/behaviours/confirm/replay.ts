import { Behaviour } from "fnbus";
import { unshadowed } from "fnbus/interfaces";

/** The elements that the action now being replayed sets off: what was clicked, and its form. */
let replaying: Element[] = [];

/** Whether what happens on this element right now is part of an action that has had its yes. */
export function isReplaying(element: Element): boolean {
  return replaying.some((actor) => unshadowed(element).contains(actor));
}

/** The submit button at or around a click's target, if it has a form. */
export function submitButtonOf(target: Element): HTMLButtonElement | undefined {
  const control = unshadowed(target).closest<HTMLButtonElement>("button,input");
  return control?.form && /^(submit|image)$/.test(control.type) ? control : undefined;
}

/** Does again what a stopped click or submit was about to do. `target` is its target, or stands in for it. */
export function replay(event: MouseEvent | SubmitEvent, target: Element): void {
  const submitter = (event instanceof SubmitEvent ? event.submitter : submitButtonOf(target)) as HTMLButtonElement;
  const outer = replaying;
  const nativeConfirm = window.confirm;
  const actors = [target, submitter, submitter?.form].filter((actor) => !!actor);
  replaying = actors;
  // rails-ujs and jquery-ujs read `data-confirm` too, and would put the same question again.
  const answered = actors.map((actor) => unshadowed(actor).closest("[data-confirm]")?.getAttribute("data-confirm"));
  // jquery-ujs asks with `.data("confirm")`, which on a bridged jQuery may be the instance.
  window.confirm = (text: unknown) =>
    text instanceof Behaviour || answered.includes(String(text)) || nativeConfirm.call(window, text as string);
  try {
    if (event instanceof SubmitEvent) {
      // The page may have changed under the question, and another button would mean another action.
      if (!submitter || submitter.form === target) unshadowed(target as HTMLFormElement).requestSubmit(submitter);
    } else {
      unshadowed(target).dispatchEvent(new MouseEvent("click", event));
    }
  } finally {
    window.confirm = nativeConfirm;
    replaying = outer;
  }
}
