export { applyUpdates, loadSwapParts } from "./apply.js";
export { currentComposition } from "./composition.js";
export { FIELDS, type Field, type FieldMemory, isEdited, isField, isUnsent, rememberFields } from "./fields.js";
export { focusOn } from "./focus.js";
export { type InputRule, keepingInput } from "./keep-input.js";
export { readSwap, replaces, SWAPS, type Swap, takesAway } from "./kinds.js";
export { childrenOf, parentFor, swap, willPlace, willRemove } from "./swap.js";
export { findTarget } from "./target.js";
export { takeUpdates, type Update, updateOf } from "./update.js";
