export { ENTRY_ATTRIBUTES, type Entry, entryRuns, flatten, headerRows } from "./rows.js";
export { TextReader, tidy } from "./visible-text.js";
