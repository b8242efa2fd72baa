// For behaviours that hide parts of a form.
export { handOver } from "./hand-over.js";
export { revealInvalidFields } from "./invalid.js";
