export { isPosition } from "./position.js";
