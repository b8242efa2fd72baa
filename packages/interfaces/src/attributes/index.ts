export { isGeneratedId, uniqueId } from "./ids.js";
export { authored } from "./ledger.js";
export { ManagedAttributes, visibility } from "./managed-attributes.js";
