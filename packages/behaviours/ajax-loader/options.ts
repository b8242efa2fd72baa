import type { Behaviour } from "fnbus";

export const defaults = {
  url: "",
  method: "",
  target: "",
  swap: "inner",
  select: "",
  trigger: "",
  once: false,
  poll: 0,
  push: false,
  timeout: 30_000,
  reset: false,
  scripts: false,
  realMethod: false,
  include: "",
  saves: true,
  frame: false,
  refresh: "",
  until: "",
  errors: "",
  flash: "",
  networkText: "The server could not be reached. Check your connection and try again.",
  unsureText:
    "It may have been saved, but the server could not be reached to confirm that. Check before you try again.",
  timeoutText: "The server took too long to answer.",
  deniedText: "That was not allowed. You may need to reload the page or sign in again.",
  expiredText: "This page had expired, so nothing was saved. Please try again.",
  tooLargeText: "That is too large for the server. Send less, or a smaller file.",
  errorText: "Something went wrong. Reload the page if it happens again.",
  dismissLabel: "Dismiss",
};

export type AjaxLoaderOptions = typeof defaults;

/** Why a load runs. */
export interface LoadCause {
  /** The event's type, or `load`, `visible` or `poll`. */
  trigger?: string;
  /** The link or form that is loaded, if that is not the loader's own element. */
  source?: Element;
  submitter?: HTMLElement | null;
}

export interface LoadResult {
  /** Where the response came from, after redirects. */
  url: string;
  method: string;
  status: number;
  /** The elements that were placed. */
  elements: Element[];
  json: unknown;
  /** The server's message after a save, unless it is part of what was placed. */
  message?: string;
  /** The links in that message. */
  links?: { text: string; url: string }[];
  /** The frame stays open after this save, as for "Save and continue". */
  continues?: boolean;
}

export type Loader = Behaviour<AjaxLoaderOptions> & { load(cause?: LoadCause): unknown };

/** The user asked for it, as opposed to something that happened to the page. */
export function isDeliberate({ trigger }: LoadCause): boolean {
  return trigger === "click" || trigger === "submit";
}
