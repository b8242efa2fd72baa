export { NestedFields } from "./nested-fields.js";
export { refusedRows } from "./refused-rows.js";
