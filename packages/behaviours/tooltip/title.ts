import { unshadowed } from "fnbus/interfaces";

/**
 * Takes an element's `title` away for a while, so that the browser does not show it beside the tip. The rest of the
 * time it stays in the markup, where screen readers, clones and page snapshots find it.
 */
export class BorrowedTitle {
  text: string | null = null;
  readonly #element: Element;
  readonly #observer: MutationObserver;
  #lendsLabel = false;

  /** `onChange` is called when the page sets a new title meanwhile. */
  constructor(element: Element, onChange: () => void) {
    this.#element = unshadowed(element);
    this.#observer = new MutationObserver(() => {
      if (this.#take()) onChange();
    });
    this.#take();
    this.#observer.observe(element, { attributeFilter: ["title"] });
  }

  giveBack(): void {
    const element = this.#element;
    this.#observer.disconnect();
    if (this.#lendsLabel && element.getAttribute("aria-label") === this.text) element.removeAttribute("aria-label");
    if (this.text !== null && !element.hasAttribute("title")) element.setAttribute("title", this.text);
  }

  #take(): boolean {
    const element = this.#element;
    const text = element.getAttribute("title");
    if (text === null) return false;
    this.text = text;
    element.removeAttribute("title");
    this.#lendsLabel ||= element.matches(NAMEABLE) && !hasOtherName(element);
    if (this.#lendsLabel) element.setAttribute("aria-label", text);
    return true;
  }
}

const NAMEABLE = "a[href],button,input,select,textarea,summary,img,iframe,[role]";
const NAMED = "[aria-label],[aria-labelledby],[alt]:not([alt='']),input[value]:is([type=submit],[type=button])";

/** For an icon button, the title is the only name there is. */
function hasOtherName(element: Element): boolean {
  return element.matches(NAMED) || !!(element as HTMLInputElement).labels?.length || hasWords(element);
}

function hasWords(element: Element): boolean {
  if (element.matches("select,textarea,[aria-hidden=true]")) return false;
  return [...element.childNodes].some((node) =>
    node instanceof Element ? node.matches(NAMED) || hasWords(node) : node instanceof Text && node.data.trim(),
  );
}
