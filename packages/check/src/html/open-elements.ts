const VOID = new Set("area base br col embed hr img input link meta source track wbr".split(" "));
const BLOCKS =
  "address article aside blockquote dd details dialog div dl dt fieldset figure footer form h1 h2 h3 h4 h5 h6 header hr li main menu nav ol p pre section table ul";
const TABLE_SECTIONS = "thead tbody tfoot";

/** The elements whose end tag may be left out, and the start tags that end them. */
const ENDED_BY = new Map(
  Object.entries({
    p: `${BLOCKS} td th tr`,
    li: "li",
    dt: "dt dd",
    dd: "dt dd",
    option: "option optgroup",
    optgroup: "optgroup",
    td: `td th tr ${TABLE_SECTIONS}`,
    th: `td th tr ${TABLE_SECTIONS}`,
    tr: `tr ${TABLE_SECTIONS}`,
    thead: TABLE_SECTIONS,
    tbody: TABLE_SECTIONS,
  }).map(([name, enders]) => [name, new Set(enders.split(" "))]),
);

/** Follows the nesting of tags, balanced or not, to tell where `data-fn-ignore` ends. */
export class OpenElements {
  readonly #stack: { name: string; isIgnored: boolean }[] = [];
  // So that a stray end tag costs no walk down the stack.
  readonly #counts = new Map<string, number>();

  get isIgnored(): boolean {
    return this.#stack.at(-1)?.isIgnored ?? false;
  }

  push(name: string, ignores: boolean): void {
    if (VOID.has(name)) return;
    this.#stack.push({ name, isIgnored: ignores || this.isIgnored });
    this.#count(name, 1);
  }

  closeImpliedBy(startTag: string): void {
    while (ENDED_BY.get(this.#stack.at(-1)?.name ?? "")?.has(startTag)) this.#pop();
  }

  close(name: string): void {
    const before = this.#counts.get(name);
    while (before && this.#counts.get(name) === before) this.#pop();
  }

  #pop(): void {
    const closed = this.#stack.pop();
    if (closed) this.#count(closed.name, -1);
  }

  #count(name: string, change: number): void {
    this.#counts.set(name, (this.#counts.get(name) ?? 0) + change);
  }
}
