import { type Owner, ownedObserver } from "../../interfaces/src/observers/index.js";
import { ENTRY_ATTRIBUTES, type Entry, entryRuns, flatten, TextReader } from "../../interfaces/src/rows/index.js";
import { fold } from "./fold.js";

/** The value of `hidden` on what a filter hides. It tells those rows from the ones that the site has hidden. */
const MARK = "fnbus-filter";

export const IGNORED = "data-filter-ignore";

// A row shows when none of the filters on its list rejects it.
const hiders = new Set<RowHider>();

interface Known {
  readonly isShown: boolean;
  text?: string;
}

export interface Outcome {
  /** The first element of each entry that shows. */
  readonly shown: Element[];
  readonly total: number;
}

/** Hides the entries of a list that fail a test. It remembers what each one says until that changes. */
export class RowHider {
  readonly #observer: MutationObserver;
  #known = new Map<Element, Known>();
  /** The entries that the site shows, for as long as nothing in the list changes. */
  #entries: Entry[] | undefined;
  #rejected = new Set<Element>();

  /** `onChange` is called when the list has changed since the last `apply`. */
  constructor(owner: Owner, onChange: (isOnlyOrder: boolean) => void) {
    this.#observer = ownedObserver(owner, (records) => {
      const isOnlyOrder = records.every((record) => this.#isMove(record));
      if (this.#noteChanges(records)) onChange(isOnlyOrder);
    });
  }

  /** Without a test, all pass. If `mayEmpty` is false, a test that nothing passes changes nothing and gives nothing. */
  apply(list: Element, test?: (text: string, item: Element) => boolean, mayEmpty = true): Outcome | undefined {
    this.#noteChanges(this.#observer.takeRecords());
    this.#observer.disconnect();
    hiders.add(this);
    try {
      const reader = new TextReader(IGNORED);
      const entries = this.#entries ?? this.#read(flatten(entryRuns(list)), reader);
      const passed: Element[] = [];
      const failed: Entry[] = [];
      for (const entry of entries) {
        if (!test || test(this.#textOf(entry, reader), entry[0])) passed.push(entry[0]);
        else failed.push(entry);
      }
      const isWanted = mayEmpty || passed.length > 0;
      this.#reject(isWanted ? new Set(flatten(failed)) : this.#rejected, entries === this.#entries);
      this.#entries = entries;
      // The next search reads anew, as a media query or a typed-in field may have changed what shows.
      if (!test) this.#forgetTexts();
      return isWanted ? { shown: passed.filter((item) => !isRejected(item)), total: entries.length } : undefined;
    } finally {
      this.#observer.observe(list, {
        subtree: true,
        childList: true,
        characterData: true,
        attributeFilter: ["class", "style", "hidden", IGNORED, ...ENTRY_ATTRIBUTES],
      });
    }
  }

  /** Shows all that it hid, and lets go of the list. */
  release(): void {
    this.#observer.disconnect();
    this.#reject(new Set());
    this.#known.clear();
    this.#entries = undefined;
    hiders.delete(this);
  }

  rejects(element: Element): boolean {
    return this.#rejected.has(element);
  }

  /** Gives the entries that the site itself shows. */
  #read(entries: Entry[], reader: TextReader): Entry[] {
    const known = new Map<Element, Known>();
    const unread: Element[] = [];
    for (const entry of entries) {
      for (const element of entry) {
        const hidden = element.getAttribute("hidden");
        if (hidden !== null && hidden !== MARK) continue;
        const facts = this.#known.get(element);
        if (facts) known.set(element, facts);
        else unread.push(element);
        // Our own hiding would mask the site's.
        if (!facts && hidden) element.removeAttribute("hidden");
      }
    }
    // After all the writes, so that styles are computed once.
    for (const element of unread) known.set(element, { isShown: reader.isShown(element) });
    for (const element of unread) if (isRejected(element)) element.setAttribute("hidden", MARK);
    this.#known = known;
    return entries.filter((entry) => known.get(entry[0])?.isShown);
  }

  #textOf(entry: Entry, reader: TextReader): string {
    let text = "";
    for (const element of entry) {
      const known = this.#known.get(element);
      if (known?.isShown) text += (text && " ") + (known.text ??= fold(reader.read(element)));
    }
    return text;
  }

  /** In a list that is untouched since the last call, what was rejected then is still hidden. */
  #reject(rejected: Set<Element>, isUntouched = false): void {
    const former = this.#rejected;
    this.#rejected = rejected;
    for (const element of former) {
      if (!isRejected(element) && element.getAttribute("hidden") === MARK) element.removeAttribute("hidden");
    }
    for (const element of rejected) {
      if (!(isUntouched && former.has(element)) && !element.hasAttribute("hidden"))
        element.setAttribute("hidden", MARK);
    }
  }

  /** Whether entries that it knows have only changed places. */
  #isMove({ type, target, addedNodes, removedNodes }: MutationRecord): boolean {
    if (type !== "childList") return false;
    for (const nodes of [addedNodes, removedNodes]) {
      for (let index = 0; index < nodes.length; index++) {
        const node = nodes[index] as Node;
        // The space between two entries moves with them.
        const entry = node instanceof Text ? (node.previousElementSibling ?? node.nextElementSibling) : node;
        if (node.parentNode !== target || !this.#known.has(entry as Element)) return false;
      }
    }
    return true;
  }

  /** Forgets what the changes touch. Gives whether any of them matters. */
  #noteChanges(records: MutationRecord[]): boolean {
    if (records.length > 0) this.#entries = undefined;
    let matters = false;
    let previous: Node | undefined;
    for (const { target, attributeName } of records) {
      // A sort makes thousands of records for one parent.
      if (!attributeName && target === previous) continue;
      previous = attributeName ? undefined : target;
      let row: Node | null = target;
      while (row && !this.#known.has(row as Element)) row = row.parentNode;
      // A row's own `hidden` is read at each pass.
      if (row && !(row === target && attributeName === "hidden")) this.#known.delete(row as Element);
      if (!row && attributeName === "class") this.#forgetTexts();
      // A list of suggestions has its `style` set each time that it is placed.
      matters ||= row !== null || attributeName !== "style";
    }
    return matters;
  }

  #forgetTexts(): void {
    for (const known of this.#known.values()) known.text = undefined;
  }
}

function isRejected(element: Element): boolean {
  for (const hider of hiders) if (hider.rejects(element)) return true;
  return false;
}

/** Shows the rows that came hidden in a clone or a snapshot, with no filter to answer for them. */
export function showOrphanedRows(list: Element): void {
  for (const row of list.querySelectorAll(`[hidden="${MARK}"]`)) if (!isRejected(row)) row.removeAttribute("hidden");
}
