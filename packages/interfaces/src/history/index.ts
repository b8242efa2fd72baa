export { addHistoryEntry, coverFrameEntries, followHistoryEntries, leavePage } from "./entries.js";
