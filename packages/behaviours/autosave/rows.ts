// The rows of a nested form, told by their names: `order[items_attributes][2][name]`, `items-2-name`, `rows[2][name]`.
import { type Field, type Group, idOf, serverValues } from "./fields.js";
import type { DraftField } from "./store.js";

const ROW = /^.*(?:\[\d+\](?=\[[^\]])|-\d+-)/;

/** The start of the name, up to its last row number. Empty if the field is in no row. */
export function rowOf(name: string): string {
  return ROW.exec(name)?.[0] ?? "";
}

/** How many of the elements around a field are not displayed. It grows when a script hides the field's row. */
export function hiddenDepth(field: Field): number {
  let depth = 0;
  for (let around = field.parentElement; around && around !== field.form; around = around.parentElement) {
    if (getComputedStyle(around).display === "none") depth++;
  }
  return depth;
}

/**
 * The draft's fields whose row the server has sent back under another number, as Rails does with a form that has
 * errors, each with its new name. Without this, such a row would be added a second time.
 */
export function renumberedFields(drafted: DraftField[], groups: Map<string, Group>): Map<DraftField, string> {
  const renumbered = new Map<DraftField, string>();
  const lostRows = new Map<string, DraftField[]>();
  for (const field of drafted) {
    if (rowOf(field.name) && !groups.has(idOf(field))) addTo(lostRows, rowOf(field.name), field);
  }
  if (lostRows.size === 0) return renumbered;

  const contentOf = (field: DraftField | Group, values: string[]) =>
    JSON.stringify([idOf(field).replace(/\d+/g, "0"), values]);
  const takenRows = new Set(drafted.map(({ name }) => rowOf(name)));
  const freeRows = new Map<string, Set<string>>();
  const contents = new Map<string, Set<string>[]>();
  for (const group of groups.values()) {
    const row = rowOf(group.name);
    if (!row || takenRows.has(row)) continue;
    const content = contentOf(group, serverValues(group));
    const rows = freeRows.get(content) ?? new Set();
    freeRows.set(content, rows.add(row));
    addTo(contents, row, rows);
  }

  for (const [lostRow, fields] of lostRows) {
    const matches = fields.map((field) => freeRows.get(contentOf(field, field.values)) ?? new Set<string>());
    for (const row of matches.sort((a, b) => a.size - b.size)[0] ?? []) {
      if (!matches.every((rows) => rows.has(row))) continue;
      for (const field of fields) renumbered.set(field, row + field.name.slice(lostRow.length));
      for (const rows of contents.get(row) ?? []) rows.delete(row);
      break;
    }
  }
  return renumbered;
}

function addTo<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}
