import { childrenOf, parentFor } from "./family.js";
import type { Update } from "./update.js";

/**
 * The update with its bare rows in a `<tbody>`, if they would else stand straight in a table. No parsed page has them
 * so, and styles and scripts look for the section. `elements` are those that the fragment came with.
 */
export function withRowsInSection(update: Update): { update: Update; elements: Element[] } | undefined {
  const { target, how, fragment } = update;
  const table = parentFor(target, how);
  if (!(table instanceof HTMLTableElement) || target instanceof HTMLTableRowElement) return undefined;
  const elements = childrenOf(fragment);
  const firstRow = elements.find((child) => child instanceof HTMLTableRowElement);
  if (!firstRow) return undefined;

  const sections = [...table.tBodies];
  const existing = how === "append" ? sections.at(-1) : how === "prepend" ? sections[0] : undefined;
  if (existing) return { update: { ...update, target: existing }, elements };

  const section = fragment.insertBefore(fragment.ownerDocument.createElement("tbody"), firstRow);
  while (section.nextSibling) section.append(section.nextSibling);
  return { update, elements };
}
