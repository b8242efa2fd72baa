export { addHistoryEntry, coverFrameEntries, followHistoryEntries, leavePage, liftHistoryEntries } from "./entries.js";
export { markHere } from "./marks.js";
