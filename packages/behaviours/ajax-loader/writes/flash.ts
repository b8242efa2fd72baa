import { type ParsedHtml, showNotice, unshadowed } from "fnbus/interfaces";
import { HIDDEN } from "../../../interfaces/src/conventions/index.js";
import { isIgnored } from "../../../interfaces/src/dom/index.js";
import type { Loader } from "../options.js";
import { selectorOption } from "./selectors.js";

export interface Flash {
  readonly element: Element;
  readonly text: string;
  readonly kind: "success" | "error" | "other";
  /** The page has the same, and it may be a banner that every page has. */
  readonly isStanding: boolean;
}

const NOTICE_TIME = 8000;

// Rails, Django, its admin, and Laravel with Bootstrap. These are never used for anything else.
const SURE_FLASHES = `#notice,#alert,.flash,[class*=flash-],[class*=flash_],[id^=flash],.messagelist>li,
  .messages>:is(.success,.info,.warning,.error),.alert-success`;
// Rails' newer generators write a colour and no class.
const FLASHES = `${SURE_FLASHES},.notice,.alert,:is(p,div):is([style="color: green"],[style="color: red"],[style="color:green"],[style="color:red"])`;

export const wordsOf = (node: Node): string => unshadowed(node).textContent?.replace(/\s+/g, " ").trim() ?? "";

/** The messages of an answer. */
export function findFlashes({ root }: ParsedHtml, loader: Loader): Flash[] {
  const own = selectorOption(loader, "flash");
  const selector = own || FLASHES;
  const standing = new Set(messagesIn(document, selector).map(textOf));
  const flashes = new Map<string, Flash>();
  for (const element of messagesIn(root, selector)) {
    const text = textOf(element);
    const isStanding = !own && !element.matches(SURE_FLASHES) && standing.has(text);
    if (text && !flashes.has(text)) flashes.set(text, { element, text, kind: kindOf(element), isStanding });
  }
  return [...flashes.values()];
}

export function showFlash({ text, kind }: Pick<Flash, "text" | "kind">, dismissLabel: string): void {
  const duration = kind === "error" ? 0 : NOTICE_TIME;
  showNotice(text, { kind: kind === "other" ? "info" : kind, dismissLabel, duration });
}

/** An answer's flashes on their way to the person, who is to see each once: in what is placed, or else as a message. */
export class FlashDelivery {
  #flashes: Flash[];
  readonly #loader: Loader;

  constructor(flashes: Flash[], loader: Loader) {
    this.#flashes = flashes.filter(({ isStanding }) => !isStanding);
    this.#loader = loader;
  }

  /** Takes those that are not inside `shown`, out of the answer too. The caller shows them. */
  take(shown: Node[] = []): Flash[] {
    const isShown = ({ element, text }: Flash) =>
      // A morph shows a copy.
      shown.some(
        (node) => unshadowed(node).contains(element) || (unshadowed(node).isConnected && wordsOf(node).includes(text)),
      );
    const taken = this.#flashes.filter((flash) => !isShown(flash));
    this.#flashes = this.#flashes.filter((flash) => !taken.includes(flash));
    for (const { element } of taken) element.remove();
    return taken;
  }

  /** Shows as notices all that are left, but for those that can be seen in `placed`. */
  showRest(placed: Element[] = []): void {
    const inPage = placed.filter((element) => unshadowed(element).isConnected);
    for (const flash of this.take(inPage)) showFlash(flash, this.#loader.options.dismissLabel);
    this.#flashes = [];
  }
}

/** The innermost matches, since a list of messages often has a matching wrapper. */
function messagesIn(root: ParentNode, selector: string): Element[] {
  return [...root.querySelectorAll(selector)].filter((element) => {
    const view = unshadowed(element);
    const isForLater = view.closest(HIDDEN) || view.closest("dialog:not([open]),.modal:not(.show)");
    // A row that is marked `alert`, or a button that is named after a flash, is no message.
    const isMessage = !view.closest("tr,button,a,form[role=search]") && !view.querySelector("select,textarea,table");
    const hasInner = [...view.querySelectorAll(selector)].some((inner) => !inner.closest("button,a") && wordsOf(inner));
    return !isForLater && isMessage && !hasInner && !isIgnored(element);
  });
}

function textOf(element: Element): string {
  const copy = element.cloneNode(true) as Element;
  for (const part of copy.querySelectorAll("button,script,style,[aria-hidden=true],.close")) part.remove();
  for (const block of copy.querySelectorAll("li,p,div,br,h1,h2,h3,h4,h5,h6")) block.after(" ");
  return wordsOf(copy);
}

function kindOf(element: Element): Flash["kind"] {
  for (const holder of [element, element.parentElement]) {
    const names = ["class", "id", "style"]
      .map((name) => (holder && unshadowed(holder).getAttribute(name)) ?? "")
      .join(" ");
    if (/success|notice|green/i.test(names)) return "success";
    if (/error|danger|fail|\bred\b/i.test(names)) return "error";
    // Bootstrap calls them all alerts.
    if (/warning|info|alert-(primary|secondary|light|dark)/i.test(names)) return "other";
    if (/alert/i.test(names)) return "error";
  }
  return "other";
}
