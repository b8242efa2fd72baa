export { type FieldMemory, isField, rememberFields } from "./fields.js";
export { focusOn } from "./focus.js";
export { keepingInput } from "./keep.js";
export { prepareSwap, readSwap, replaces, type Swap, swap, willPlace, willRemove } from "./swap.js";
