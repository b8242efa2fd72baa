export { Confirm } from "./confirm.js";
export type { ConfirmOptions } from "./options.js";
