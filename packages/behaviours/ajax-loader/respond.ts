import { type Answer, unshadowed } from "fnbus/interfaces";
import { currentComposition, takesAway } from "../../interfaces/src/swap/index.js";
import { applyOutcome } from "./apply.js";
import type { Load } from "./load.js";
import { findHandler, loadOutcomes } from "./parts.js";
import { type Ending, readReply } from "./reply.js";

/** Reads an answer, decides its outcome and applies that. Throws if it is a failure. */
export async function respond(load: Load, firstAnswer: Answer): Promise<Ending> {
  const handler = await findHandler(load, firstAnswer);
  const answer = handler ? await handler.followUp(load, firstAnswer) : firstAnswer;
  const outcomes = handler || !isPlain(answer) ? await loadOutcomes() : undefined;
  for (
    let typing = currentComposition();
    typing && mayReplace(load, answer, typing.field);
    typing = currentComposition()
  ) {
    await typing.ended;
  }
  if (load.turn.signal.aborted) return undefined;

  const reply = readReply(load, answer);
  if (!outcomes) return applyOutcome(reply, { action: answer.ok ? "place" : "fail", saved: false });
  const examined = handler?.examine(reply);
  const outcome = outcomes.decide(reply, examined?.facts);
  return examined ? examined.apply(outcome) : applyOutcome(reply, outcome);
}

/** The answer to a read that leaves nothing to decide: it is shown, or it is a failure. */
function isPlain({ redirected, kind, header }: Answer): boolean {
  return !redirected && kind !== "file" && !header("Fnbus-Redirect");
}

/** To swap a field ends the work of an input method in it. */
function mayReplace({ source, target, swap }: Load, answer: Answer, field: Element): boolean {
  const regions = [source !== field && source, takesAway(swap) && target];
  return regions.some((region) => region && unshadowed(region).contains(field)) || answer.text.includes("data-fn-swap");
}
