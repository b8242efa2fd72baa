import { unshadowed } from "../../../core/src/internal.js";
import { DISABLING, findUjs } from "./rails-ujs.js";

/** rails-ujs and jquery-ujs disable a form's buttons 13 ms after its submit. */
const DISABLING_TIME = 20;

/** They leave a form's buttons disabled until the next page. Gives the function that makes them as they are now. */
export function rememberEnabled(form: HTMLFormElement): () => void {
  const controls = findUjs()
    ? [...unshadowed(form).elements].filter((it) => it.matches(`:is(${DISABLING}):enabled`))
    : [];
  const restorers = (controls as (HTMLInputElement & { _ujsData?: object })[]).map((control) => {
    const { value } = control;
    const content = [...control.childNodes];
    return () => {
      if (!control.disabled) return;
      control.disabled = false;
      if (control.localName === "button") control.replaceChildren(...content);
      else control.value = value;
      // By this, rails-ujs would take it to be disabled still.
      control._ujsData = undefined;
    };
  });
  return () => {
    for (const restore of restorers) setTimeout(restore, DISABLING_TIME);
  };
}
