export { ENTRY_ATTRIBUTES, type Entry, entryRuns, flatten, isHeading } from "./rows.js";
export { TextReader, tidy } from "./visible-text.js";
