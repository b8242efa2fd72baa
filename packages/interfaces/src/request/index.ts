export type { Answer } from "./answer.js";
export { type FailureReason, RequestError } from "./error.js";
export { encodeFields, toQuery } from "./fields.js";
export { isWrite, type RequestDetail, type SendOptions, send } from "./send.js";
export { isAllowed, type RequestSettings, settings } from "./settings.js";
