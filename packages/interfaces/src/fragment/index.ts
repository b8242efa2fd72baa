export { allOf, fragmentOf, type ParsedHtml, parseHtml, pick } from "./parse.js";
export { runScripts } from "./run-scripts.js";
export { takeScripts } from "./scripts.js";
