/** What counts as one entry of a list or table: an element, and the rows that belong with it. */
export type Entry = [Element, ...Element[]];

/** The attributes that decide which rows are entries. */
export const ENTRY_ATTRIBUTES = ["data-fnbus-row", "rowspan", "colspan", "scope"];

/**
 * The entries of a list or table, in runs of neighbours. A run ends with its `<tbody>`, and at whatever is no entry:
 * a row of headings, a row that is one wide cell, an element marked `data-fnbus-row="fixed"`, or one that `isFixed`.
 */
export function entryRuns(container: Element, isFixed?: (child: Element) => boolean): Entry[][] {
  const parents = container instanceof HTMLTableElement ? [...container.tBodies] : [container];
  return parents.flatMap((parent) => runsOf(parent, isFixed));
}

/** As `flat`, which is several times slower on thousands of items. */
export function flatten<Item>(lists: readonly (readonly Item[])[]): Item[] {
  const items: Item[] = [];
  for (let outer = 0; outer < lists.length; outer++) {
    const list = lists[outer] as readonly Item[];
    for (let inner = 0; inner < list.length; inner++) items.push(list[inner] as Item);
  }
  return items;
}

function runsOf(parent: Element, isFixed?: (child: Element) => boolean): Entry[][] {
  // Asking once spares a plain table a look at each of its rows.
  const isIrregular = parent.localName === "tbody" && parent.querySelector("th,[rowspan],[colspan]") !== null;
  const hasSpans = isIrregular && parent.querySelector("[rowspan],[colspan]") !== null;
  const hasHeadings = isIrregular && parent.querySelector("th") !== null;
  const runs: Entry[][] = [];
  let run: Entry[] | undefined;
  let rowsCovered = 0;

  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    const isRow = child instanceof HTMLTableRowElement;
    if (!isRow && /^(template|script|style)$/.test(child.localName)) continue;
    const mark = child.getAttribute("data-fnbus-row");
    const row = child as HTMLTableRowElement;
    if (run && (rowsCovered > 0 || mark === "follow")) {
      run.at(-1)?.push(child);
    } else if (
      mark === "fixed" ||
      isFixed?.(child) ||
      (isRow && ((hasHeadings && isHeading(row)) || (hasSpans && isBanner(row))))
    ) {
      run = undefined;
    } else {
      if (!run) runs.push((run = []));
      run.push([child]);
    }
    if (hasSpans && isRow) rowsCovered = Math.max(rowsCovered, tallestSpan(row)) - 1;
  }
  return runs;
}

export function isHeading(row: HTMLTableRowElement): boolean {
  if (row.lastElementChild?.localName !== "th") return false;
  // The corner of a table is often an empty <td>.
  return [...row.cells].every((cell) =>
    cell.localName === "th" ? cell.getAttribute("scope") !== "row" : !cell.textContent?.trim(),
  );
}

function isBanner({ cells }: HTMLTableRowElement): boolean {
  return cells.length === 1 && (cells[0] as HTMLTableCellElement).colSpan > 1;
}

function tallestSpan({ cells }: HTMLTableRowElement): number {
  // rowspan="0" reaches to the end of the section.
  return Math.max(1, ...[...cells].map((cell) => cell.rowSpan || Number.POSITIVE_INFINITY));
}
