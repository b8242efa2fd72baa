export { keepBeside, type Position } from "./position.js";
