import { create } from "../dom/create.js";
import { closeRegionIfEmpty, openRegion, scrollToNewest } from "./region.js";

export type NoticeKind = "info" | "success" | "error";

export interface NoticeOptions {
  kind: NoticeKind;
  /** The accessible name of its button. */
  dismissLabel: string;
  /** In milliseconds; 0 stays until dismissed. It does not run out under the pointer, in focus or in a hidden tab. */
  duration?: number;
  /** Pieces of the text that are links, in their order. Only an http or https URL becomes one. */
  links?: readonly { text: string; url: string }[];
}

const MAX_NOTICES = 5;
// Screen readers miss what is in a live region from its start.
const ANNOUNCE_DELAY = 100;

/** How to dismiss each notice, by its text, oldest first. */
const notices = new Map<string, () => void>();

/** Shows and announces text above everything, also above a modal dialog. Gives the function that dismisses it. */
export function showNotice(text: string, { kind, dismissLabel, duration, links = [] }: NoticeOptions): () => void {
  notices.get(text)?.();
  if (notices.size >= MAX_NOTICES) [...notices.values()][0]?.();

  const words = create("span", {}, ...withLinks(text, links));
  const button = create("button", { type: "button", className: "fnbus-notice-dismiss", ariaLabel: dismissLabel });
  const notice = create("div", { className: `fnbus-notice fnbus-notice-${kind}` }, words, button);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let cameFrom: HTMLElement | null;

  const dismiss = () => {
    if (notices.get(text) !== dismiss) return;
    notices.delete(text);
    clearTimeout(timer);
    if (document.activeElement === button) cameFrom?.focus();
    notice.remove();
    closeRegionIfEmpty();
  };
  const expire = () => (document.hidden || notice.matches(":hover,:focus-within") ? display() : dismiss());
  const display = () => {
    if (notice.hidden) {
      notice.hidden = false;
      scrollToNewest();
    }
    if (duration) timer = setTimeout(expire, duration);
  };

  button.onclick = dismiss;
  button.onfocus = (event) => (cameFrom = event.relatedTarget as HTMLElement | null);
  if (kind === "error") {
    words.role = "alert";
    display();
  } else {
    notice.hidden = true;
    timer = setTimeout(display, ANNOUNCE_DELAY);
  }
  notices.set(text, dismiss);
  openRegion().append(notice);
  scrollToNewest();
  return dismiss;
}

function withLinks(text: string, links: NonNullable<NoticeOptions["links"]>): (string | Node)[] {
  const pieces: (string | Node)[] = [];
  let rest = text;
  for (const link of links) {
    const at = link.text ? rest.indexOf(link.text) : -1;
    const anchor = create("a", { href: link.url }, link.text);
    if (at < 0 || !/^https?:$/.test(anchor.protocol)) continue;
    pieces.push(rest.slice(0, at), anchor);
    rest = rest.slice(at + link.text.length);
  }
  return [...pieces, rest];
}
