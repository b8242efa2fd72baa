import type { Answer } from "fnbus/interfaces";
import type { Load } from "../load.js";
import { isFrameWrapper } from "../options.js";
import type { Reply } from "../reply.js";
import { followUp as followUpWrite } from "../writes/follow-up.js";
import { frameOf } from "./frame.js";
import { FrameHandling } from "./handling.js";
import { resumeAfterSignIn } from "./sign-in.js";

export { endFrame, endIfLeadsBack } from "./ending.js";

export async function followUp(load: Load, first: Answer): Promise<Answer> {
  const answer = await followUpWrite(load, first);
  const { element } = load.loader;
  return isFrameWrapper(element) ? resumeAfterSignIn(frameOf(element), load, answer) : answer;
}

export function examine(reply: Reply): FrameHandling {
  return new FrameHandling(reply);
}
