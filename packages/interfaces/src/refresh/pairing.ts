// Works out the changes that make the page's parts like those of a fresh page.
import { unshadowed } from "../../../core/src/internal.js";
import { type Update, updateOf } from "../swap/update.js";

export interface Pairing {
  readonly updates: Update[];
  /** There is a new part that only a page load can find the place of. */
  readonly needsPage: boolean;
}

/** Parts are paired by id, or else by their order. */
export function pairParts(old: Element[], fresh: Element[]): Pairing {
  const byId = new Map(fresh.map((part) => [unshadowed(part).id, part]));
  const unnamed = fresh.filter((part) => !unshadowed(part).id).reverse();
  const pairs = old.map((part) => {
    const { id } = unshadowed(part);
    return { part, twin: (id && byId.get(id)) || unnamed.pop() };
  });
  const oldFor = new Map(pairs.map(({ part, twin }) => [twin, part]));

  // A new row goes beside its neighbour. Any other new part comes with the nearest holder that both pages have.
  const additions: { anchor: Element; how: "before" | "after"; parts: Element[] }[] = [];
  const holders = new Map<Element, Element>();
  let needsPage = false;
  for (const parts of runsOfNew(fresh, oldFor)) {
    const [first, last] = [unshadowed(parts[0] as Element), unshadowed(parts.at(-1) as Element)];
    const anchorAt = (neighbour: Element | null) => neighbour?.localName === first.localName && oldFor.get(neighbour);
    const [previous, next] = [anchorAt(first.previousElementSibling), anchorAt(last.nextElementSibling)];
    const holder = previous || next ? undefined : findHolder(first.parentElement);
    if (previous || next)
      additions.push({ anchor: (previous || next) as Element, how: previous ? "after" : "before", parts });
    else if (holder) holders.set(...holder);
    else needsPage = true;
  }

  const isCovered = (part: Element) => [...holders.keys()].some((it) => it !== part && unshadowed(it).contains(part));
  const updates = [
    ...additions
      .filter(({ anchor }) => !isCovered(anchor))
      .map(({ anchor, how, parts }) => updateOf(anchor, parts, how)),
    ...pairs
      .filter(({ part }) => !isCovered(part))
      .map(({ part, twin }) => updateOf(part, [twin ?? standInFor(part)], "outer")),
    ...[...holders].filter(([holder]) => !isCovered(holder)).map(([holder, twin]) => updateOf(holder, [twin], "outer")),
  ];
  return { updates, needsPage };
}

/** The parts that have no old version, in runs of neighbours. */
function runsOfNew(fresh: Element[], oldFor: Map<Element | undefined, Element>): Element[][] {
  const runs: Element[][] = [];
  for (const part of fresh.filter((it) => !oldFor.has(it))) {
    const run = runs.at(-1);
    if (run && run.at(-1) === unshadowed(part).previousElementSibling) run.push(part);
    else runs.push([part]);
  }
  return runs;
}

/** The nearest element that has a counterpart in the page: that first, and then itself. */
function findHolder(fresh: Element | null): [Element, Element] | undefined {
  if (!fresh || fresh.localName === "body") return undefined;
  const { id, localName, parentElement } = unshadowed(fresh);
  const old = id ? document.getElementById(id) : localName === "main" && document.querySelector("main");
  return old ? [old, fresh] : findHolder(parentElement);
}

/** For a part that the page no longer has. It keeps the place, so that the part can come back. */
function standInFor(part: Element): Element {
  const empty = unshadowed(part).cloneNode() as Element;
  for (const name of ["hidden", "data-fnbus-gone"]) unshadowed(empty).setAttribute(name, "");
  return empty;
}
