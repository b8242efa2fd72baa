export { NestedFields } from "./nested-fields.js";
