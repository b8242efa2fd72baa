export { type FieldMemory, isField, rememberFields } from "./fields.js";
export { focusOn } from "./focus.js";
export { keepingInput } from "./keep.js";
export { isSwap, prepareSwap, replaces, SWAPS, type Swap, swap, willPlace, willRemove } from "./swap.js";
