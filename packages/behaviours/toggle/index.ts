export { Toggle, type ToggleOptions } from "./toggle.js";
