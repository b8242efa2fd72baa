import type { Problem } from "./markup.js";

/** The candidate that a few slips of the finger, or another way to join words, would turn into this one. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const typed = normalise(word);
  let best: string | undefined;
  let bestDistance = Math.min(3, Math.max(1, Math.floor(typed.length / 3))) + 1;
  for (const candidate of candidates) {
    const known = normalise(candidate);
    if (Math.abs(known.length - typed.length) >= bestDistance) continue;
    const distance = editDistance(typed, known);
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
  }
  return best;
}

/** A problem that ends with "did you mean", or else with other advice. */
export function problem(rule: Problem["rule"], fact: string, suggestion: string | undefined, advice: string): Problem {
  return suggestion
    ? { rule, message: `${fact} Did you mean "${suggestion}"?`, suggestion }
    : { rule, message: `${fact} ${advice}` };
}

function normalise(word: string): string {
  return word.toLowerCase().replace(/[-_]/g, "");
}

/** Insertions, deletions, changes and swaps of neighbours count as one each. */
function editDistance(from: string, to: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: to.length + 1 }, (_, index) => index);
  const at = (row: number[], index: number) => row[index] ?? Number.POSITIVE_INFINITY;
  for (let i = 1; i <= from.length; i++) {
    const row = [i];
    for (let j = 1; j <= to.length; j++) {
      const change = at(previous, j - 1) + Number(from[i - 1] !== to[j - 1]);
      const swap = from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1] ? at(twoBack, j - 2) + 1 : change;
      row[j] = Math.min(at(previous, j) + 1, at(row, j - 1) + 1, change, swap);
    }
    [twoBack, previous] = [previous, row];
  }
  return at(previous, to.length);
}
