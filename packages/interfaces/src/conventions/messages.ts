import { unshadowed } from "../../../core/src/internal.js";
import { isIgnored } from "../dom/ignored.js";
import { isPutAway, namesOf, textIn, wordsInName } from "./markup.js";
import { markupOf } from "./table.js";

/** A flash message, or a banner that looks like one. */
export interface Message {
  readonly element: Element;
  readonly text: string;
  readonly kind: "success" | "error" | "other";
  /** The links in its text. */
  readonly links: { text: string; url: string }[];
  /** Its markup is used for flash messages alone. */
  readonly isSure: boolean;
}

/** The first that a name has as a whole word tells the kind. Bootstrap calls them all alerts, and WordPress notices. */
const KINDS: [Message["kind"], RegExp][] = [
  ["error", /^(errors?|danger|fail(ed|ure)?|negative|red|rose)$/],
  ["success", /^(success|updated|positive|green|emerald)$/],
  ["other", /^(warn(ing)?|info|notify|primary|secondary|light|dark|blue|yellow|amber)$/],
  ["success", /^notice$/],
  ["error", /^alert$/],
];
const MAYBE_FLASH = "[class*=flash i],[id*=flash i],[class*=message i]";
/** What may follow `flash` in a name, besides a kind. `flash-sale` is no message. */
const AFTER_FLASH = /^(messages?|msgs?|box|bag|container|wrapper|item|text|content|body|group|area|bar|notification)$/;

/** The messages in a page or fragment. `selector` stands in for the known markup. */
export function findMessages(root: ParentNode, selector = "", { withHidden = false } = {}): Message[] {
  const sure = selector || markupOf("flash");
  const known = selector || `${sure},${markupOf("maybeFlash")}`;
  const isSure = (element: Element) =>
    unshadowed(element).matches(sure) || (!selector && namesOf(element).some(isFlashName));
  const candidates = [...root.querySelectorAll(selector || `${known},${MAYBE_FLASH}`)].filter(
    (element) =>
      isSure(element) ||
      (unshadowed(element).matches(known) ? !isLiveRegion(element) : namesOf(element).some(namesMessageKind)),
  );
  // A list of messages often has a matching wrapper, so the innermost count.
  const worded = candidates.filter((element) => !unshadowed(element).closest("button,a") && textIn(element));
  const wrappers = new Set<Element>();
  for (const element of worded)
    for (let up = element.parentElement; up; up = unshadowed(up).parentElement) wrappers.add(up);

  return worded.flatMap((element) => {
    // A row that is marked `alert` is no message, and nor is a box around a whole form.
    const isMessage =
      !unshadowed(element).closest("tr,form[role=search]") &&
      !unshadowed(element).querySelector("select,textarea,table");
    if (!isMessage || wrappers.has(element) || isIgnored(element) || (!withHidden && isPutAway(element))) return [];
    const words = wordingOf(element);
    return words.text ? { element, ...words, kind: kindOf(element), isSure: isSure(element) } : [];
  });
}

function isFlashName(name: string): boolean {
  const words = wordsInName(name);
  const at = words.indexOf("flash");
  return at >= 0 && words.slice(at + 1).every((it) => AFTER_FLASH.test(it) || KINDS.some(([, kind]) => kind.test(it)));
}

/** Such as `notice-success` or `message-box-error`. */
function namesMessageKind(name: string): boolean {
  const words = wordsInName(name).join(" ");
  return /\b(message|notice)\b/.test(words) && /\b(success|error|warning)\b/.test(words);
}

/** Such as a count of results. A status is a message only if its name tells its kind. */
function isLiveRegion(element: Element): boolean {
  return unshadowed(element).matches("[role=status]") && !namedKindOf(element);
}

function wordingOf(element: Element): Pick<Message, "text" | "links"> {
  const copy = element.cloneNode(true) as Element;
  for (const part of copy.querySelectorAll("button,script,style,[aria-hidden=true],.close")) part.remove();
  for (const block of copy.querySelectorAll("li,p,div,br,h1,h2,h3,h4,h5,h6")) block.after(" ");
  // One with a method would do something else as a plain link.
  const links = [...copy.querySelectorAll("a[href]:not([href^='#'],[data-method],[data-turbo-method])")].map((link) => {
    const href = link.getAttribute("href") as string;
    return {
      text: textIn(link),
      url: URL.canParse(href, element.baseURI) ? new URL(href, element.baseURI).href : href,
    };
  });
  return { text: textIn(copy), links };
}

function kindOf(element: Element): Message["kind"] {
  const { parentElement } = element;
  const named = namedKindOf(element) ?? (parentElement && namedKindOf(parentElement));
  return named ?? (unshadowed(element).matches("[role=alert]") ? "error" : "other");
}

function namedKindOf(element: Element): Message["kind"] | undefined {
  // Tailwind's `dark:` and `hover:` classes say nothing of the kind.
  const names = [...namesOf(element).filter((name) => !name.includes(":")), unshadowed(element).getAttribute("style")];
  // `notice-success` outweighs `settings-error`, which WordPress gives to every message about its settings.
  const telling = namesOf(element).filter(namesMessageKind);
  const words = (telling.length ? telling : names).flatMap(wordsInName);
  return KINDS.find(([, kind]) => words.some((word) => kind.test(word)))?.[0];
}
