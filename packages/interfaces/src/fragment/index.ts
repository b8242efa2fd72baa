export { fragmentOf, IGNORED, type ParsedHtml, parseHtml, pick } from "./parse.js";
export { runScripts, takeScripts } from "./scripts.js";
