export { type FieldMemory, isField, keepingInput, rememberFields } from "./fields.js";
export { focusOn } from "./focus.js";
export { isSwap, prepareSwap, replaces, SWAPS, type Swap, swap, willPlace, willRemove } from "./swap.js";
