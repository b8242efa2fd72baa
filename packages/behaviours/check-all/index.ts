export { CheckAll, type CheckAllOptions } from "./check-all.js";
