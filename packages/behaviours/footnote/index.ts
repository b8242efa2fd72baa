export { Footnote, type FootnoteOptions } from "./footnote.js";
