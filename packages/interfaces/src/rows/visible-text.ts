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
  /** The element that each look was computed from. */
  readonly #samples: { element: Element; parent: Look | undefined; look: Look }[] = [];
  #hasReadField = false;

  /** Elements with the attribute `skipped` are left out. */
  constructor(skipped?: string) {
    this.#skipped = skipped;
  }

  isShown(element: Element): boolean {
    return this.#lookOf(element, this.#roots, 0).isShown;
  }

  /** Whether the same markup would still read the same. Styles may have changed, and a field's value at any time. */
  isCurrent(): boolean {
    if (this.#hasReadField) return false;
    return this.#samples.every(({ element, parent, look }) => {
      const { isShown, isInline, visibility } = computeLook(element, parent);
      return isShown === look.isShown && isInline === look.isInline && visibility === look.visibility;
    });
  }

  /** What the element shows whenever it is shown itself. Cells, blocks and line breaks are parted by spaces. */
  read(element: Element): string {
    if (!element.firstElementChild) return this.#leafText(element, element.localName);
    return this.#textOf(element, this.#lookOf(element, this.#roots, 0));
  }

  #textOf(element: Element, look: Look): string {
    const { tag } = look;
    if (tag === "select" || !element.firstElementChild) return this.#leafText(element, tag);
    let text = "";
    let position = 0;
    let followsBlock = false;
    // Between a row's cells there is only white space, and each node that is touched has its cost.
    const isRow = tag === "tr";
    let node: Node | null = isRow ? element.firstElementChild : element.firstChild;
    for (; node; node = isRow ? (node as Element).nextElementSibling : node.nextSibling) {
      const type: number = isRow ? ELEMENT_NODE : node.nodeType;
      if (type !== ELEMENT_NODE && type !== TEXT_NODE) continue;
      const childLook = type === ELEMENT_NODE && this.#lookOf(node as Element, look.children, position++, look);
      if (childLook && !childLook.isShown) continue;
      const inner = childLook ? this.#textOf(node as Element, childLook) : (node as Text).data;
      const isBlock = childLook && !childLook.isInline;
      text += isBlock || followsBlock ? ` ${inner}` : inner;
      followsBlock = isBlock;
    }
    return followsBlock ? `${text} ` : text;
  }

  #leafText(element: Element, tag: string): string {
    if (tag !== "input" && tag !== "select" && tag !== "textarea") return element.textContent ?? "";
    this.#hasReadField = true;
    return fieldText(element as HTMLInputElement | HTMLSelectElement);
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
    if (look?.tag !== tag) {
      known.set(key, (look = computeLook(element, parent)));
      this.#samples.push({ element, parent, look });
    }
    return look;
  }
}

const ELEMENT_NODE = 1;
const TEXT_NODE = 3;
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

function fieldText(field: HTMLInputElement | HTMLSelectElement): string {
  if ("selectedOptions" in field) return [...field.selectedOptions].map(({ label }) => label).join(" ");
  return /^(password|checkbox|radio|file|hidden)$/.test(field.type) ? "" : field.value;
}

/** One space for each run of white space, of any kind, and none of the characters that have no width. */
export function tidy(text: string): string {
  return text
    .replace(/[\u00ad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069]/g, "")
    .replace(/\s{2,}|[^\S ]/g, " ")
    .trim();
}
