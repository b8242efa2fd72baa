export { Highlight, type HighlightOptions } from "./highlight.js";
