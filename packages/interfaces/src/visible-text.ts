/** How elements at one place in the markup are shown. */
interface Look {
  readonly tag: string;
  readonly isShown: boolean;
  readonly isInline: boolean;
  readonly visibility: string;
  readonly children: Looks;
}

/** By position among siblings, then by class or tag. */
type Looks = Map<string, Look>[];

/**
 * Reads the text that a person sees in each of many like elements, such as rows. `innerText` would need layout, and
 * gives up on a hidden row. Styles are computed once for each place and class, so use a new reader for each pass.
 */
export class TextReader {
  readonly #roots: Looks = [];
  readonly #skipped: string | undefined;

  /** Elements with the attribute `skipped` are left out. */
  constructor(skipped?: string) {
    this.#skipped = skipped;
  }

  isShown(element: Element): boolean {
    return this.#lookOf(element, this.#roots, 0).isShown;
  }

  /** What the element shows whenever it is shown itself. Cells, blocks and line breaks are parted by spaces. */
  read(element: Element): string {
    if (!element.firstElementChild) return leafText(element, element.localName);
    return this.#textOf(element, this.#lookOf(element, this.#roots, 0));
  }

  #textOf(element: Element, look: Look): string {
    const { tag } = look;
    if (tag === "select" || !element.firstElementChild) return leafText(element, tag);
    let text = "";
    let position = 0;
    // Between a row's cells there is only white space, and each node that is touched has its cost.
    const [first, next] = tag === "tr" ? ELEMENTS : NODES;
    for (let node: Node | null = element[first]; node; node = (node as Element)[next]) {
      const type = node.nodeType;
      if (type === Node.TEXT_NODE) text += node.nodeValue;
      if (type !== Node.ELEMENT_NODE) continue;
      const childLook = this.#lookOf(node as Element, look.children, position++, look);
      if (!childLook.isShown) continue;
      const inner = this.#textOf(node as Element, childLook);
      text += childLook.isInline ? inner : ` ${inner} `;
    }
    return text;
  }

  #lookOf(element: Element, looks: Looks, position: number, parent?: Look): Look {
    const tag = element.localName;
    let key = tag;
    if (element.hasAttributes()) {
      if (this.#skipped && element.hasAttribute(this.#skipped)) return { ...NO_LOOK, children: [] };
      const style = element.getAttribute("style");
      key = element.getAttribute("class") ?? key;
      if (style !== null || element.hasAttribute("hidden")) key += ` ${style} ${element.hasAttribute("hidden")}`;
    }
    const known = (looks[position] ??= new Map());
    let look = known.get(key);
    if (look?.tag !== tag) known.set(key, (look = computeLook(element, parent)));
    return look;
  }
}

const ELEMENTS = ["firstElementChild", "nextElementSibling"] as const;
const NODES = ["firstChild", "nextSibling"] as const;
const NO_LOOK = { tag: "", isShown: false, isInline: true, visibility: "" };

function computeLook(element: Element, parent: Look | undefined): Look {
  const { display, visibility, clip, clipPath } = getComputedStyle(element);
  const isForScreenReaders = /^rect\([01]px/.test(clip) || clipPath === "inset(50%)";
  const isInvisible = visibility === "hidden" && parent?.visibility === "visible";
  // A note's number would make 3¹ read as 31.
  const isUnread =
    /^(script|style|noscript|title|desc|dialog)$/.test(element.localName) || element.role === "doc-noteref";
  return {
    tag: element.localName,
    isShown: display !== "none" && !isInvisible && !isForScreenReaders && !isUnread,
    isInline: /^(inline|contents|ruby)$/.test(display) && element.localName !== "br",
    visibility,
    children: [],
  };
}

function leafText(element: Element, tag: string): string {
  if (tag === "select") return [...(element as HTMLSelectElement).selectedOptions].map(({ label }) => label).join(" ");
  if (tag !== "input" && tag !== "textarea") return element.textContent ?? "";
  const { type, value } = element as HTMLInputElement;
  return /^(password|checkbox|radio|file|hidden)$/.test(type) ? "" : value;
}

/** One space for each run of white space, of any kind, and none of the characters that have no width. */
export function tidy(text: string): string {
  return text
    .replace(/[\u00ad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069]/g, "")
    .replace(/\s{2,}|[^\S ]/g, " ")
    .trim();
}
