import { unshadowed } from "fnbus/interfaces";
import { isForm } from "./fields.js";
import type { Load } from "./load.js";
import { isDeliberate } from "./options.js";

/** Lets a link or form do what it would without JavaScript, if that is what was asked for. Gives whether it did. */
export function leaveToBrowser({ loader, source, cause, request, isWrite }: Load): boolean {
  const { url, method } = loader.options;
  if (!isDeliberate(cause) || url || method || !unshadowed(source).isConnected) return false;
  if (isForm(source)) {
    // Its listeners have had their say, and its question has been answered.
    const stop = (event: Event) => event.stopImmediatePropagation();
    const root = unshadowed(source).getRootNode();
    const top = root === document ? window : root;
    top.addEventListener("submit", stop, { capture: true, once: true });
    // Later, since a form ignores this during its own submit event.
    setTimeout(() => {
      unshadowed(source).requestSubmit(cause.submitter);
      top.removeEventListener("submit", stop, true);
    });
    return true;
  }
  if (isWrite || !source.matches("a,area")) return false;
  location.assign(request.url);
  return true;
}
