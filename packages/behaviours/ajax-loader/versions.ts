import { replaces, type Swap } from "../../interfaces/src/swap/index.js";
import type { Load } from "./load.js";

/** The order of the load that last filled or made an element. */
export const versions = new WeakMap<Element, number>();

/** Whether a load that was asked for later has already put its answer there. */
export function isOvertaken({ turn }: Load, target: Element, how: Swap): boolean {
  return replaces(how) && (versions.get(target) ?? 0) > turn.order;
}
