import type { Behaviour } from "fnbus";

export const defaults = {
  url: "",
  target: "",
  select: "",
  refresh: "",
  until: "",
  errors: "",
  flash: "",
  timeout: 30_000,
  loadingText: "Loading…",
  networkText: "The server could not be reached. Check your connection and try again.",
  timeoutText: "The server took too long to answer.",
  unsureText: "No response could be read, so this may or may not have been saved. Check before you try again.",
  deniedText: "That was not allowed. You may need to reload the page or sign in again.",
  expiredText: "This page had expired, so nothing was saved. Please try again.",
  errorText: "Something went wrong. Reload the page if it happens again.",
  dismissLabel: "Dismiss",
  question: "You have unsaved changes. Discard them?",
  discardLabel: "Discard",
  keepLabel: "Keep editing",
  backLabel: "Back to the form",
};

export type IframeOptions = typeof defaults;

/** The window of a framed page. It has classes of its own, so `instanceof` with ours fails for its elements. */
export type FramedWindow = Window & typeof globalThis;

/** The behaviour on the link, button or container that a page was opened from. */
export type Opener = Behaviour<IframeOptions>;
