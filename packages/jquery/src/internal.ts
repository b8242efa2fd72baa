// What the script-tag files take from the bridge beyond its public API. Not published.
export { libraries } from "./library.js";
export { isJQuery } from "./use-jquery.js";
