// What a filter loads on demand, for `suggest`.
export { Combobox } from "./combobox.js";
export { handleKey } from "./keys.js";
