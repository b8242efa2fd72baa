import { unshadowed } from "fnbus/interfaces";
import { basicParts } from "./basic-parts.js";
import { isForm } from "./fields.js";
import type { Load } from "./load.js";
import { isDeliberate } from "./options.js";

/** Lets a link or form do what it would without JavaScript, if that is what was asked for. Gives whether it did. */
export function leaveToBrowser({ loader, source, cause, request, isWrite }: Load): boolean {
  const { url, method } = loader.options;
  if (!isDeliberate(cause) || url || method || !unshadowed(source).isConnected) return false;
  if (isForm(source)) {
    basicParts.forms?.submitNatively(source, cause.submitter);
    return true;
  }
  if (isWrite || !source.matches("a,area")) return false;
  location.assign(request.url);
  return true;
}
