export { unshadowed } from "../../core/src/internal.js";
export { AttributeChanges, uniqueId } from "./attribute-changes.js";
export { type ChildWatch, watchChildren } from "./children.js";
export { emitHoldable } from "./holdable.js";
export { languageOf } from "./language.js";
