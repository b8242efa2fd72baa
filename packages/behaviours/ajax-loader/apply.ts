import { FnbusError } from "fnbus/interfaces";
import { AnswerError } from "./failure.js";
import { emitServerEvents, headerText } from "./headers.js";
import type { LoadResult } from "./options.js";
import type { Outcome } from "./outcome.js";
import { type Placing, place } from "./place.js";
import { type Ending, type Reply, resultOf } from "./reply.js";

export interface Applying extends Omit<Placing, "announce"> {
  /** Stands in for the plain `saved`. It is told what is being placed. */
  emitSaved?(result: LoadResult, shown: Node[]): void;
}

/** Applies the outcomes that any load can have. Those that only a write can have are a failure here. */
export async function applyOutcome(reply: Reply, { action, saved }: Outcome, applying: Applying = {}): Promise<Ending> {
  const { load, answer } = reply;
  const result = resultOf(reply);
  let isAnnounced = false;
  const announce = (shown: Node[] = []) => {
    if (isAnnounced) return;
    isAnnounced = true;
    if (saved) applying.emitSaved?.(result, shown);
    emitServerEvents(load.loader, answer);
  };

  if (action === "leave") {
    const named = headerText(answer, "Fnbus-Redirect");
    if (named) announce();
    // Browsers carry a hash across redirects.
    leaveFor(reply, named || answer.url + new URL(load.request.url, answer.url).hash);
    return { result, hasLeft: true };
  }
  if (action !== "place" && action !== "download") {
    announce();
    throw new AnswerError(load, answer);
  }
  if (action === "download") (await import("./download.js")).download(answer);
  const others = await place(reply, result, { isFormDone: saved, ...applying, announce });
  return others && { result, others };
}

function leaveFor({ load, answer }: Reply, address: string): void {
  const next = new URL(address, answer.url);
  if (!/^https?:$/.test(next.protocol)) throw new FnbusError(`the redirect to ${address} was refused.`, load.loader);
  // To assign the page's own URL with a hash would only scroll.
  const isHere = next.href.split("#")[0] === location.href.split("#")[0];
  location.assign(next);
  if (isHere && next.hash) location.reload();
}
