import { type Answer, type ParsedHtml, parseHtml } from "fnbus/interfaces";
import { parentFor } from "../../interfaces/src/swap/index.js";
import type { Load } from "./load.js";
import type { LoadResult } from "./options.js";
import type { Facts, Outcome } from "./outcome.js";

/** An answer, read for the load that asked for it. */
export interface Reply {
  readonly load: Load;
  readonly answer: Answer;
  /** Only for an answer that may be shown or looked into. */
  readonly html: ParsedHtml | undefined;
}

/** How a load ended. `undefined` stands for one that was aborted. */
export type Ending =
  | {
      result: LoadResult;
      /** What was placed by `data-fn-swap`. */
      others?: Element[];
      /** The browser was sent to another page. */
      hasLeft?: boolean;
    }
  | undefined;

/** What writes and frames add to the way of a plain read. Each is loaded on demand. */
export interface Handler {
  /** Gives the answer that counts, which may take another request. */
  followUp(load: Load, answer: Answer): Promise<Answer>;
  examine(reply: Reply): { facts: Partial<Facts>; apply(outcome: Outcome): Promise<Ending> };
}

export function readReply(load: Load, answer: Answer): Reply {
  const { kind, status, redirected, text, url } = answer;
  const isWanted = kind === "html" && (status < 404 || status === 422 || redirected);
  const parent = load.target && parentFor(load.target, load.swap);
  return { load, answer, html: isWanted ? parseHtml(text, url, parent) : undefined };
}

export function resultOf({ load, answer: { url, status, json } }: Reply): LoadResult {
  return { url, method: load.request.method, status, elements: [], json };
}

export function storesWith({ load, answer }: Reply): boolean {
  return load.stores && !/^no$/i.test(answer.header("Fnbus-Saved") ?? "");
}
