import { type Answer, unshadowed } from "fnbus/interfaces";
import { currentComposition, takesAway } from "../../interfaces/src/swap/index.js";
import { applyOutcome } from "./apply.js";
import { factsOf } from "./facts.js";
import type { Load } from "./load.js";
import { decideOutcome } from "./outcome.js";
import { findHandler } from "./parts.js";
import { type Ending, readReply } from "./reply.js";

/** Reads an answer, decides its outcome and applies that. Throws if it is a failure. */
export async function respond(load: Load, firstAnswer: Answer): Promise<Ending> {
  const handler = await findHandler(load, firstAnswer);
  const answer = handler ? await handler.followUp(load, firstAnswer) : firstAnswer;
  for (
    let typing = currentComposition();
    typing && mayReplace(load, answer, typing.field);
    typing = currentComposition()
  ) {
    await typing.ended;
  }
  if (load.turn.signal.aborted) return undefined;

  const reply = readReply(load, answer);
  const examined = handler?.examine(reply);
  const outcome = decideOutcome({ ...factsOf(reply), ...examined?.facts });
  return examined ? examined.apply(outcome) : applyOutcome(reply, outcome);
}

/** To swap a field ends the work of an input method in it. */
function mayReplace({ source, target, swap }: Load, answer: Answer, field: Element): boolean {
  const regions = [source !== field && source, takesAway(swap) && target];
  return regions.some((region) => region && unshadowed(region).contains(field)) || answer.text.includes("data-fn-swap");
}
