import mitt, { type Emitter } from "mitt";
import { bridge } from "../bridge.js";
import type { BusEvent } from "./event.js";

// mitt's types describe a CommonJS module, so Node's resolution sees the function under `.default`.
const createEmitter = mitt as unknown as () => Emitter<Record<string, BusEvent>>;

/** The bus's listeners, by type. */
export const emitter: Emitter<Record<string, BusEvent>> = createEmitter();

/** How many listeners wait on elements, by type. Where there are none, an event need not walk up the tree. */
export const targetListenerCounts = new Map<string, number>();

/** Adds to a count and gives the sum. A count of zero is dropped. */
export function count(counts: Map<string, number>, key: string, change: number): number {
  const sum = (counts.get(key) ?? 0) + change;
  if (sum) counts.set(key, sum);
  else counts.delete(key);
  return sum;
}

/** Whether anyone but a native listener might hear this type. */
export function mayBeHeard(type: string, target: Element): boolean {
  return (
    emitter.all.has(type) || emitter.all.has("*") || targetListenerCounts.has(type) || !!bridge?.hears(type, target)
  );
}
