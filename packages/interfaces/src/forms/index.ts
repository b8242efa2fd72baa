export { AnsweredForm } from "./answered-form.js";
export { FormChanges } from "./form-changes.js";
