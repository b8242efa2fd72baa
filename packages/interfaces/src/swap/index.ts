export { type FieldMemory, isField, isUnsent, keepingInput, rememberFields } from "./fields.js";
export { focusOn } from "./focus.js";
export { isSwap, prepareSwap, SWAPS, type Swap, swap, willRemove } from "./swap.js";
