import type * as internal from "../../core/src/internal.js";

/** The parts of fnbus that hold a page's state. They are handed in, so that the script-tag file uses the page's own. */
export type Core = Pick<
  typeof internal,
  | "BusEvent"
  | "busListeners"
  | "chain"
  | "definitions"
  | "emitter"
  | "isMirror"
  | "Listener"
  | "publicMethods"
  | "relay"
  | "startedRoots"
> & { readonly jQuery?: unknown };
