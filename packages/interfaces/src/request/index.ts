export { type Answer, isAttachment } from "./answer.js";
export { readContentType } from "./content-type.js";
export { type FailureReason, RequestError } from "./error.js";
export { encodeFields, toQuery } from "./fields.js";
export { hasFile } from "./has-file.js";
export { send } from "./send.js";
export { isAllowed, type RequestSettings, settings } from "./settings.js";
export { isWrite, type RequestDetail, type SendOptions, transmit } from "./transmit.js";
export { completeWrite } from "./write.js";
