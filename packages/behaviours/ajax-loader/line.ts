// The way of every load, once `describe` has made it: send, read, decide, commit.
import type { Answer } from "fnbus/interfaces";
import { urlAround } from "../../interfaces/src/refresh/index.js";
import { commit } from "./commit.js";
import { decide } from "./decide.js";
import type { Load, Purpose } from "./load.js";
import type { LoadResult } from "./options.js";
import { read } from "./read.js";
import { sendLoad } from "./send.js";

export interface Ending {
  readonly result: LoadResult;
  /** The browser was sent to another page. */
  readonly hasLeft: boolean;
}

/** Gives nothing if the load was cancelled or aborted, and throws if it failed. */
export async function runLoad(load: Load): Promise<Ending | undefined> {
  const response = await sendLoad(load);
  const reading = response && (await read(load, response));
  if (!reading || load.turn.signal.aborted) return undefined;
  const plan = decide(reading.facts);
  const result = await commit(reading, plan);

  const next = plan.followUp && (await runLoad(followUp(load, response, plan.followUp)));
  // New tokens change nothing about how the load has ended.
  return plan.followUp && plan.followUp !== "new token" ? next : { result, hasLeft: plan.action === "leave" };
}

/** A GET that a response calls for. It is part of the user's action, so it has no hooks and no `request` of its own. */
function followUp(load: Load, response: Answer, purpose: Purpose): Load {
  const { frame, source, follows } = load;
  const formUrl = frame?.wrapper ? frame.url : urlAround(source);
  const url =
    purpose === "resume" ? frame?.detour?.wantedUrl : purpose === "next step" ? follows?.response.url : formUrl;
  const request = { url: url ?? formUrl, method: "GET", headers: { "X-Requested-With": "" }, body: null };
  return { ...load, request, follows: { purpose, load, response } };
}
