// A flash message is used up by the first fetch, so it has to be handed on. The user is to see each once.
import { unshadowed } from "../../../core/src/internal.js";
import { type Message, textIn } from "../conventions/index.js";
import { showNotice } from "../notice/notice.js";

type Wording = Pick<Message, "text" | "kind"> & Partial<Pick<Message, "links">>;

interface Carried {
  version: 1;
  savedAt: number;
  dismissLabel: string;
  flashes: Wording[];
}

/** Where messages wait in `sessionStorage` for the page that the browser is sent to. */
const KEY = "fnbus:flash";
/** After this, the page that they were meant for has not come. */
const LIFE = 60_000;
const NOTICE_TIME = 8000;
const READING_TIME = 2500;

/** Gives the function that dismisses each. */
export function showMessages(messages: Wording[], dismissLabel: string): (() => void)[] {
  return messages.map(({ text, kind, links }) => {
    const duration = kind === "error" ? 0 : NOTICE_TIME;
    return showNotice(text, { kind: kind === "other" ? "info" : kind, dismissLabel, duration, links });
  });
}

/** The messages that cannot be seen in these nodes, which are in the page or about to be. */
export function notShownIn(nodes: Node[], messages: Message[]): Message[] {
  const shows = (node: Node, { element, text }: Message) =>
    // A morph shows a copy.
    unshadowed(node).contains(element) || (unshadowed(node).isConnected && textIn(node).includes(text));
  return messages.filter((message) => !nodes.some((node) => shows(node, message)));
}

/**
 * Keeps messages for the page that the browser is about to load. Where they cannot be kept, or that page has no script
 * to show them, they are shown here first.
 */
export async function carryMessages(messages: Message[], dismissLabel: string, page?: ParentNode): Promise<void> {
  if (!messages.length) return;
  const flashes = messages.map(({ text, kind, links }) => ({ text, kind, links }));
  const carried: Carried = { version: 1, savedAt: Date.now(), dismissLabel, flashes };
  try {
    const hasScript = !page || page.parentElement?.querySelector("script[src],script[type=module]");
    if (hasScript) return sessionStorage.setItem(KEY, JSON.stringify(carried));
  } catch {
    // Storage is blocked or full.
  }
  showMessages(messages, dismissLabel);
  await new Promise((resolve) => setTimeout(resolve, READING_TIME));
}

export function showCarriedMessages(): void {
  if (document.readyState === "loading") {
    document.addEventListener("DOMContentLoaded", showCarriedMessages);
    return;
  }
  let carried: Carried | null = null;
  try {
    carried = JSON.parse(sessionStorage.getItem(KEY) ?? "null");
    sessionStorage.removeItem(KEY);
  } catch {
    // Storage is blocked, so nothing was left in it.
  }
  if (carried?.version !== 1 || Date.now() - carried.savedAt > LIFE) return;
  const own = textIn(document.body);
  showMessages(
    carried.flashes.filter(({ text }) => !own.includes(text)),
    carried.dismissLabel,
  );
}
