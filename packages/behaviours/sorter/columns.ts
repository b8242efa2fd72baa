import { type Entry, isHeading, TextReader, tidy } from "../../interfaces/src/rows/index.js";
import type { Value } from "./order.js";

/** One way to sort: a column of a table, or a button of a list. */
export interface Column {
  /** Its `data-sort-key`, or else its words. */
  readonly key: string;
  readonly label: string;
  /** The `<th>` or the button. */
  readonly header: HTMLElement;
  /** Where in a table's row it starts, from 0. */
  readonly index?: number;
}

const EXPLICIT = "[data-sort-value],time[datetime],data[value]";
const SIGNS = "input[type=checkbox],img[alt],[aria-label]";

/** The columns of a table: each is headed by the lowest `<th>` above it that has words. */
export function tableColumns(table: HTMLTableElement): Column[] {
  const lowest: HTMLTableCellElement[] = [];
  const coveredUntil: number[] = [];
  const groups = new Set<Element | undefined>();
  for (const [level, row] of headerRows(table).entries()) {
    let index = 0;
    for (const cell of row.cells) {
      while ((coveredUntil[index] ?? 0) > level) index++;
      const isHeader = cell.localName === "th" && !cell.querySelector("select") && cell.textContent?.trim();
      for (const end = index + cell.colSpan; index < end; index++) {
        coveredUntil[index] = level + (cell.rowSpan || Number.POSITIVE_INFINITY);
        if (!isHeader) continue;
        groups.add(lowest[index]);
        lowest[index] = cell;
      }
    }
  }
  const columns = lowest.flatMap((header, index) =>
    header === lowest[index - 1] || groups.has(header) ? [] : { ...columnOf(header), index },
  );
  // "Total" under 2023 and "Total" under 2024 must not answer to the same key.
  return columns.map((column) =>
    columns.find(({ key }) => key === column.key) === column ? column : { ...column, key: String(column.index + 1) },
  );
}

/** The rows that name a table's columns: its `<thead>`, or else its first row. */
function headerRows(table: HTMLTableElement): HTMLTableRowElement[] {
  if (table.tHead) return [...table.tHead.rows];
  const first = table.rows[0];
  return first && isHeading(first) ? [first] : [];
}

export function columnOf(header: HTMLElement): Column {
  const label = tidy(header.textContent ?? "");
  return { header, label, key: header.dataset.sortKey || label };
}

export interface Values {
  readonly values: Value[];
  /** Whether the same markup would still give the same values. */
  isCurrent(): boolean;
}

/** The value of each entry. Without a column, or for a button that has no key, that is all of the entry's text. */
export function valuesOf(entries: Entry[], column: Column | undefined, container: Element): Values {
  const reader = new TextReader();
  let hasCheckbox = false;
  // One at a time, as the browser rules out a single selector much sooner than a list of them.
  const hasExplicit = EXPLICIT.split(",").some((selector) => container.querySelector(selector));
  const key = column?.header.dataset.sortKey;
  const keyed = key && `[data-sort-key="${CSS.escape(key)}"]`;

  const values = entries.map((entry) => {
    const element = entry[0];
    let holder: Element | null = element;
    if (column?.index !== undefined) holder = cellAt(element, column.index);
    else if (keyed && !element.matches(keyed)) holder = element.querySelector(keyed);
    if (!holder) return { text: "", isExplicit: false };

    const explicit = hasExplicit ? explicitValue(holder) : null;
    if (explicit !== null) return { text: tidy(explicit), isExplicit: true };
    const words = reader.read(holder).trim();
    const sign = words ? null : holder.querySelector<HTMLInputElement>(SIGNS);
    hasCheckbox ||= sign?.type === "checkbox";
    return { text: tidy(words || wordlessValue(holder, sign)), isExplicit: false };
  });
  return { values, isCurrent: () => !hasCheckbox && reader.isCurrent() };
}

/** A cell that spans several columns counts for the first of them. */
function cellAt(row: Element, index: number): Element | null {
  // Stepping is much faster than `cells`, which makes a collection for each row.
  let start = 0;
  for (let cell = row.firstElementChild; cell && start <= index; cell = cell.nextElementSibling) {
    if (!(cell instanceof HTMLTableCellElement)) continue;
    if (start === index) return cell;
    start += cell.colSpan;
  }
  return null;
}

function explicitValue(holder: Element): string | null {
  const own = holder.getAttribute("data-sort-value");
  if (own !== null) return own;
  const marked = holder.matches(EXPLICIT) ? holder : holder.querySelector(EXPLICIT);
  if (!marked) return null;
  const given = marked.getAttribute("data-sort-value");
  // A date at the end of a title is not what the title is sorted by.
  const leads = holder.textContent?.trim().startsWith(marked.textContent?.trim() ?? "");
  return given ?? (leads ? (marked.getAttribute("datetime") ?? marked.getAttribute("value")) : null);
}

/** A tick, an icon's name, or words that only a screen reader gets. */
function wordlessValue(holder: Element, sign: HTMLInputElement | null): string {
  if (sign?.type === "checkbox") return sign.checked ? "1" : "0";
  return sign?.getAttribute("alt") ?? sign?.getAttribute("aria-label") ?? holder.textContent ?? "";
}
