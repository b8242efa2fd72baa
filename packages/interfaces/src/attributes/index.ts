export { uniqueId } from "./attribute-changes.js";
export { authored, isGeneratedId, Marks, visibility } from "./marks.js";
