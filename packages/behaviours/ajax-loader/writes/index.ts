import type { Reply } from "../reply.js";
import { WriteHandling } from "./handling.js";

export { showCarriedFlash } from "./carried-flash.js";
export { followUp } from "./follow-up.js";

export function examine(reply: Reply): WriteHandling {
  return new WriteHandling(reply);
}
