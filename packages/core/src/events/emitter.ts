import mitt, { type Emitter } from "mitt";
import type { BusEvent } from "./event.js";

// mitt's types describe a CommonJS module, so Node's resolution sees the function under `.default`.
const createEmitter = mitt as unknown as () => Emitter<Record<string, BusEvent>>;

/** The bus's listeners, by type. */
export const emitter: Emitter<Record<string, BusEvent>> = createEmitter();
