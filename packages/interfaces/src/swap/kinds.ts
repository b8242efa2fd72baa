export const SWAPS = ["inner", "outer", "append", "prepend", "before", "after", "morph", "remove", "none"] as const;
export type Swap = (typeof SWAPS)[number];

/** Reads the name of a swap, also as `innerHTML` or `outerHTML`. Throws if there is no such swap. */
export function readSwap(text: string): Swap {
  const how = text.trim().toLowerCase().replace(/html$/, "") as Swap;
  if (SWAPS.includes(how)) return how;
  throw new Error(`there is no swap "${text}". Use one of ${SWAPS.join(", ")}.`);
}

/** Whether the swap puts a new version of the target in place of the old one. */
export function replaces(how: Swap): boolean {
  return how === "inner" || how === "outer" || how === "morph";
}

/** Whether the swap takes away what the target holds now. */
export function takesAway(how: Swap): boolean {
  return replaces(how) || how === "remove";
}
