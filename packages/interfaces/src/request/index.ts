export { type Answer, isAttachment } from "./answer.js";
export { readContentType } from "./content-type.js";
export { type FailureReason, RequestError } from "./error.js";
export { encodeFields, hasFile, toQuery } from "./fields.js";
export { isWrite, type RequestDetail, type SendOptions, send } from "./send.js";
export { isAllowed, type RequestSettings, settings } from "./settings.js";
