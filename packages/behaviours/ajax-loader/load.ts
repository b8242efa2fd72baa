import { bus } from "fnbus";
import { type Answer, unshadowed } from "fnbus/interfaces";
import { type Busy, isInUse, isWrite, type RequestDetail } from "../../interfaces/src/request/index.js";
import { type FieldMemory, replaces, type Swap } from "../../interfaces/src/swap/index.js";
import type { Frame } from "./frame.js";
import type { LoadCause, Loader } from "./options.js";
import type { Turn } from "./order.js";

/** What was asked for, and where its response is to go. `describe` makes it, and every later step reads it. */
export interface Load {
  readonly loader: Loader;
  /** The link, form or control that is sent. */
  readonly source: Element;
  readonly cause: LoadCause;
  /** A `request` listener may change it until it is sent. */
  readonly request: RequestDetail;
  /** False where the markup says that a POST stores nothing. */
  readonly mayStore: boolean;
  readonly swap: Swap;
  readonly select: string;
  /** The frame that it loads in, or opens. */
  readonly frame: Frame | undefined;
  /** What the fields held when it was asked for. */
  readonly fields: FieldMemory;
  /** A keystroke started it, so more are likely to follow. */
  readonly isTyping: boolean;
  readonly turn: Turn;
  readonly busy: Busy;
  /** The target may have been replaced, or removed, since the request left. */
  findTarget(): Element | null;
  /** Only for a load that an earlier one's response called for. */
  readonly follows?: { readonly purpose: Purpose; readonly load: Load; readonly response: Answer };
}

/**
 * Why a further GET is made. `stale token` and `new token` fetch the form's page for its CSRF tokens, after a refusal
 * and after signing in. `resume` goes on to where the user was going. `next step` returns to a sign-in that is not over.
 */
export type Purpose = "stale token" | "new token" | "resume" | "next step";

/** A POST, or the like, that is not marked as a preview, a search or a check. */
export function stores({ request, mayStore }: Pick<Load, "request" | "mayStore">): boolean {
  return mayStore && isWrite(request.method);
}

/** It is a poll that would replace what the user is using. */
export function wouldDisturb({ cause, swap, findTarget }: Load): boolean {
  const target = cause.trigger === "poll" && replaces(swap) && findTarget();
  return !!target && isInUse(target);
}

/** Where the news of a load starts: at the form that a container posts, so that its own behaviours hear it. */
export function senderOf({ loader, source, request, follows }: Load): Element {
  if (follows) return senderOf(follows.load);
  return isWrite(request.method) && unshadowed(loader.element).contains(source) ? source : loader.element;
}

/** Emits in the loader's name. Gives false if a listener has claimed the event. */
export function emitFor(load: Load, type: string, detail: object): boolean {
  return bus.emit(`${type}.${load.loader.name}`, detail, { target: senderOf(load) });
}
