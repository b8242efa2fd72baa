import { reorderUnobserved } from "../../core/src/internal.js";
import { type Entry, flatten } from "../../interfaces/src/rows/index.js";

// Fewer elements than this are moved one by one, and the others are left alone.
const MANY = 100;
// Well below what a call can take.
const MAX_ARGUMENTS = 20_000;

/**
 * Orders the entries of each run. `compare` takes positions among the entries of all runs. Ties keep their order.
 * Gives, for each run, the former positions of its entries.
 */
export function arrange(runs: Entry[][], compare: (a: number, b: number) => number): number[][] {
  const total = runs.reduce((sum, run) => sum + run.length, 0);
  let offset = 0;
  return runs.map((run) => {
    const positions = run.map((_, index) => offset + index).sort(compare);
    const breaks = positions.filter((position, index) => position !== (positions[index - 1] ?? offset - 1) + 1).length;
    const sorted = positions.map((position) => run[position - offset] as Entry);
    if (breaks > 0) place(flatten(run), flatten(sorted), breaks > MANY && run.length * 2 > total);
    offset += run.length;
    return positions;
  });
}

/** The elements trade places. What lies between them stays, such as the spaces between inline items. */
function place(elements: Element[], sorted: Element[], isWholesale: boolean): void {
  const first = elements[0] as Element;
  const parent = first.parentNode as ParentNode;
  let focused = (first.getRootNode() as Partial<Document>).activeElement;
  while (focused && focused.parentNode !== parent) focused = focused.parentElement;
  const atOnce = isWholesale && !focused;

  const nodes: ChildNode[] = [];
  let slot = 0;
  for (
    let node = atOnce ? parent.firstChild : first;
    node && (atOnce || slot < elements.length);
    node = node.nextSibling
  ) {
    nodes.push(node === elements[slot] ? (sorted[slot++] as Element) : node);
  }
  if (atOnce) refill(parent, nodes);
  else shuffle(parent, nodes, first, focused);
}

/**
 * Twice as fast as moving each node, and observers get a few records, not two for each. `moveBefore` takes less script
 * time, but the layout that follows takes longer by more than that.
 */
function refill(parent: ParentNode, nodes: ChildNode[]): void {
  const calls = [() => parent.replaceChildren()];
  for (let start = 0; start < nodes.length; start += MAX_ARGUMENTS) {
    calls.push(() => parent.append(...nodes.slice(start, start + MAX_ARGUMENTS)));
  }
  reorderUnobserved(parent, calls);
}

/** Moves few nodes, and never the element with the focus, which would lose it. */
function shuffle(parent: ParentNode, nodes: ChildNode[], first: ChildNode, focused: Element | null | undefined): void {
  // All before the cursor is in its place, but for what was passed over, which moves when its turn comes.
  let cursor: ChildNode | null = first;
  for (const node of nodes) {
    const next: Element | null | undefined =
      cursor instanceof Element ? cursor : (cursor as Text | null)?.nextElementSibling;
    const isNear = node === cursor || node === next || (node === next?.nextElementSibling && next !== focused);
    if (isNear || node === focused) cursor = node.nextSibling;
    else parent.insertBefore(node, cursor);
  }
}
