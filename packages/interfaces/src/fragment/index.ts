export { findErrors, GENERIC_ERROR_MARKS, HIDDEN } from "./errors.js";
export { allOf, fragmentOf, type ParsedHtml, parseHtml, pick } from "./parse.js";
export { runScripts, takeScripts } from "./scripts.js";
