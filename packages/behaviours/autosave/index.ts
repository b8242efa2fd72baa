export { Autosave, type AutosaveOptions } from "./autosave.js";
