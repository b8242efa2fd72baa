import { unshadowed } from "fnbus/interfaces";
import { uniqueId } from "../../interfaces/src/attributes/index.js";
import { create, idInUrl } from "../../interfaces/src/dom/index.js";

export interface NoteWords {
  noteLabel: string;
  backLabel: string;
  backText: string;
}

const REFERENCE = "fnbus-footnote-reference";
const ITEM = "fnbus-footnote-item";

const liveItems = new WeakSet<Element>();

/** One note: the number that stays in the text, and the list item that holds its words. */
export class Note {
  readonly element: Element;
  // Their ids also keep a morph from taking them for the server's elements.
  readonly item = create("li", { className: ITEM, id: uniqueId(), tabIndex: -1 });
  readonly #reference = create("a", { className: REFERENCE, id: uniqueId(), role: "doc-noteref" });
  readonly #digits = create("sup", {});
  readonly #text = create("span", {});
  readonly #back = create("a", { className: "fnbus-footnote-back", role: "doc-backlink" });
  number = 0;

  constructor(element: Element) {
    this.element = element;
    this.#reference.append(this.#digits);
    this.item.append(this.#text, " ", this.#back);
    liveItems.add(this.item);
    this.#recoverFromCopy();
  }

  /** Moves the element's content to the item: at first, and when more has come. Gives whether there is any. */
  collect(): boolean {
    const view = unshadowed(this.element);
    const isMarked = view.contains(this.#reference);
    const nodes = [...view.childNodes].filter((node) => !unshadowed(node).contains(this.#reference));
    if (isMarked) this.#text.append(...nodes);
    else if (view.firstElementChild || view.textContent.trim()) {
      this.#text.replaceChildren(...nodes);
      view.append(this.#reference);
    } else {
      this.#text.replaceChildren();
      this.number = 0;
      return false;
    }
    return true;
  }

  label(number: number, { noteLabel, backLabel, backText }: NoteWords): void {
    this.number = number;
    const numbered = (label: string) => label.replaceAll("{number}", String(number));
    setText(this.#digits, String(number));
    setText(this.#back, backText);
    setAttribute(this.#reference, "aria-label", numbered(noteLabel));
    setAttribute(this.#back, "aria-label", numbered(backLabel));
    this.link();
  }

  /** With a `<base>`, a bare `#id` would lead to another page. */
  link(): void {
    const [here] = location.href.split("#");
    const page = document.baseURI.split("#")[0] === here ? "" : here;
    setAttribute(this.#reference, "href", `${page}#${this.item.id}`);
    setAttribute(this.#back, "href", `${page}#${this.#reference.id}`);
  }

  putBack(): void {
    this.#reference.replaceWith(...this.#text.childNodes);
    this.item.remove();
  }

  /** A clone or a snapshot comes with a number in place of its words, which are in the item that this leads to. */
  #recoverFromCopy(): void {
    const view = unshadowed(this.element);
    const reference = view.querySelector(`:scope > .${REFERENCE}`);
    if (!reference) return;
    const selector = `.${ITEM}[id="${CSS.escape(idInUrl(reference.getAttribute("href")))}"]`;
    const items = [...(view.getRootNode() as ParentNode).querySelectorAll(selector)];
    const copied = items.find((item) => !liveItems.has(item));
    const text = copied ? copied.firstChild : items[0]?.firstChild?.cloneNode(true);
    reference.replaceWith(...(text?.childNodes ?? []));
    const list = copied?.parentElement;
    copied?.remove();
    if (list?.childElementCount === 0 && list.parentElement?.matches(".fnbus-footnote-list")) {
      list.parentElement.remove();
    }
  }
}

export function setAttribute(element: Element, name: string, value: string): void {
  if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}
