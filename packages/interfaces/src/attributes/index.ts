export { isGeneratedId, uniqueId } from "./ids.js";
export { authored } from "./ledger.js";
export { ManagedAttributes, ManagedAttributes as Marks, visibility } from "./managed-attributes.js";
