export { Repeat, type RepeatOptions } from "./repeat.js";
