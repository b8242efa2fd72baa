import type * as internal from "../../core/src/internal.js";

/** The parts of fnbus that hold a page's state. They are handed in, so that the script-tag file uses the page's own. */
export type Core = Pick<
  typeof internal,
  | "BusEvent"
  | "chain"
  | "definitions"
  | "emitter"
  | "isMirror"
  | "Listener"
  | "parseName"
  | "publicMethods"
  | "startedRoots"
  | "wantNative"
> & { readonly jQuery?: unknown };
