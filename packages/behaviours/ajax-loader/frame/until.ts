export { matchesPattern } from "../../../interfaces/src/conventions/index.js";
