export { Guard, type GuardOptions } from "./guard.js";
