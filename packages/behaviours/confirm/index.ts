export { Confirm, type ConfirmOptions } from "./confirm.js";
