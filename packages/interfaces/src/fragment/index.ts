export { fragmentOf, type ParsedHtml, parseHtml, pick } from "./parse.js";
export { runScripts, takeScripts } from "./scripts.js";
