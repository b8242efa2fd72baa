import type { Answer } from "./answer.js";
import { type RequestDetail, type SendOptions, transmit } from "./transmit.js";
import { completeWrite } from "./write.js";

/** Resolves with the answer, whatever its status. Rejects with a `RequestError`, or with the reason of `signal`. */
export function send(request: RequestDetail, options: SendOptions = {}): Promise<Answer> {
  return transmit(request, options, completeWrite);
}
