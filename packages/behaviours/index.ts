export { defineAll } from "./define-all.js";
