import { unshadowed } from "fnbus/interfaces";
import type { FramedWindow } from "./options.js";

/** What only Turbo can do as the markup means it. */
const TURBOS_OWN = "turbo-frame *,[data-turbo],[data-turbo-frame],[data-turbo-confirm],[data-turbo-stream]";

/** Turbo Drive would draw the next page in this one's place, unseen by us. So its links and forms go to the browser. */
export function sidestepTurbo(view: FramedWindow, follow: (url: string) => void, signal: AbortSignal): void {
  view.addEventListener("turbo:click", (event) => event.preventDefault(), { signal });
  const onSubmit = ({ target, submitter }: SubmitEvent) => {
    const form = unshadowed(target as HTMLFormElement);
    if (!("Turbo" in view) || form.matches(TURBOS_OWN) || submitter?.matches(TURBOS_OWN)) return;
    form.setAttribute("data-turbo", "false");
    setTimeout(() => form.removeAttribute("data-turbo"));
  };
  view.addEventListener("submit", onSubmit, { capture: true, signal });
  // After a form that was left to it, or for a script.
  const onVisit = (event: Event) => {
    if (event.defaultPrevented) return;
    event.preventDefault();
    follow((event as CustomEvent<{ url: string }>).detail.url);
  };
  view.addEventListener("turbo:before-visit", onVisit, { signal });
}
