export { Autosave } from "./autosave.js";
export type { AutosaveOptions } from "./options.js";
