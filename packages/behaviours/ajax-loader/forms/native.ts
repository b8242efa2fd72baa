import { unshadowed } from "fnbus/interfaces";

/** Has the browser send a form whose submit the loader had taken. */
export function submitNatively(form: HTMLFormElement, submitter: HTMLElement | null | undefined): void {
  // Its listeners have had their say, and its question has been answered.
  const stop = (event: Event) => event.stopImmediatePropagation();
  const root = unshadowed(form).getRootNode();
  const top = root === document ? window : root;
  top.addEventListener("submit", stop, { capture: true, once: true });
  // Later, since a form ignores this during its own submit event.
  setTimeout(() => {
    unshadowed(form).requestSubmit(submitter);
    top.removeEventListener("submit", stop, true);
  });
}
