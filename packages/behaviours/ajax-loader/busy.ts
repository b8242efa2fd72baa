export { Busy, clearCopiedMarks, isInUse } from "../../interfaces/src/request/index.js";
