export { Validate, type ValidateOptions } from "./validate.js";
