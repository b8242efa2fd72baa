export { addHistoryEntry, coverFrameEntries, followHistoryEntries, leavePage } from "./entries.js";
export { markHere } from "./marks.js";
