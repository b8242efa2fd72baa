import { factsOf } from "./facts.js";
import { decideOutcome, type Facts, type Outcome } from "./outcome.js";
import type { Reply } from "./reply.js";

/** The outcome of a reply. `found` is what a handler has learnt by a closer look. */
export function decide(reply: Reply, found?: Partial<Facts>): Outcome {
  return decideOutcome({ ...factsOf(reply), ...found });
}
