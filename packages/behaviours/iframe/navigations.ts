import { unshadowed } from "fnbus/interfaces";
import { actLast } from "./act-last.js";
import type { FramedWindow } from "./options.js";
import { otherWindow, Submission } from "./submission.js";
import { sidestepTurbo } from "./turbo.js";

/** What a framed page is about to do. */
export interface Navigator {
  /** With no link, a script asked for it. The browser's own load has been cancelled. */
  follow(url: string, link?: Element): void;
  submit(submission: Submission): void;
  back(): void;
  /** It is being replaced by a load that could not be taken over. */
  unload(): void;
}

const withoutHash = (url: string): string | undefined => url.split("#")[0];

/** Hands a page's links, forms and scripted loads over, so that none loads in its own iframe or adds to the history. */
export function watchNavigations(view: FramedWindow, navigator: Navigator, signal: AbortSignal): void {
  const { document, history } = view;

  actLast(view, "click", signal, (event) => () => {
    const link = event.composedPath().find((node) => (node as Element).matches?.("a[href],area[href]"));
    const isPlain = !(event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
    if (!(link instanceof view.HTMLElement) || !isPlain || link.isContentEditable) return;
    const { href } = link as HTMLAnchorElement;
    if (!/^https?:/.test(href) || link.hasAttribute("download") || otherWindow(link.getAttribute("target"), document))
      return;
    event.preventDefault();
    if (href.includes("#") && withoutHash(href) === withoutHash(document.URL)) view.location.replace(href);
    else navigator.follow(href, link);
  });

  const submitNatively = view.HTMLFormElement.prototype.submit;
  actLast(view, "submit", signal, (event) => {
    // One that a script made up sends nothing.
    if (!event.isTrusted) return undefined;
    const submission = new Submission(event.target as HTMLFormElement, submitNatively, event);
    return () => submission.isForServer && navigator.submit(submission);
  });
  // This fires no event.
  view.HTMLFormElement.prototype.submit = function submit(this: HTMLFormElement) {
    const submission = new Submission(this, submitNatively);
    if (!signal.aborted && unshadowed(this).isConnected && submission.isForServer) navigator.submit(submission);
    else submitNatively.call(this);
  };

  sidestepTurbo(view, (url) => navigator.follow(url), signal);

  // The window's history is shared with the page above.
  const { go } = history;
  history.pushState = history.replaceState;
  history.back = () => navigator.back();
  history.go = (steps) => (steps === -1 ? navigator.back() : go.call(history, steps));

  const onNavigate = (event: NavigateEvent) => {
    const { navigationType, destination, formData, downloadRequest, cancelable } = event;
    const isLoad = /push|replace/.test(navigationType) && !formData && downloadRequest === null;
    if (!isLoad || !cancelable || !/^https?:/.test(destination.url)) return;
    if (destination.sameDocument && navigationType === "replace") return;
    event.preventDefault();
    if (destination.sameDocument) view.location.replace(destination.url);
    else navigator.follow(destination.url);
  };
  (view as { navigation?: Navigation }).navigation?.addEventListener("navigate", onNavigate, { signal });
  view.addEventListener("pagehide", ({ persisted }) => persisted || navigator.unload(), { signal });
}
