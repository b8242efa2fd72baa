/** Writes over an element's text and leaves its elements, such as an icon or a link, where they are. */
export class TextOverlay {
  readonly #element: Element;
  #nodes = new Map<Text, { original: string; written: string }>();
  #added: Text | undefined;

  constructor(element: Element) {
    this.#element = element;
  }

  /** The page's own text. */
  get original(): string {
    return this.#textNodes()
      .map((node) => this.#originalOf(node))
      .join("");
  }

  write(words: string): void {
    const nodes = this.#textNodes().filter((node) => node === this.#added || this.#originalOf(node).trim());
    if (nodes.length === 0) nodes.push((this.#added = this.#element.appendChild(document.createTextNode(""))));
    const entries = nodes.map((node, index) => {
      const original = this.#originalOf(node);
      // The spaces around it may set it apart from an icon.
      const written = index > 0 ? "" : original.replace(/\S(.*\S)?|$/s, () => words);
      if (node.data !== written) node.data = written;
      return [node, { original, written }] as const;
    });
    this.#nodes = new Map(entries);
  }

  restore(): void {
    for (const node of this.#nodes.keys()) node.data = this.#originalOf(node);
    if (!this.#added?.data) this.#added?.remove();
  }

  /** What a morph or a script has written since is the page's own. */
  #originalOf(node: Text): string {
    const known = this.#nodes.get(node);
    return known?.written === node.data ? known.original : node.data;
  }

  #textNodes(): Text[] {
    const walker = document.createTreeWalker(this.#element, NodeFilter.SHOW_TEXT);
    const nodes: Text[] = [];
    while (walker.nextNode()) nodes.push(walker.currentNode as Text);
    return nodes;
  }
}
