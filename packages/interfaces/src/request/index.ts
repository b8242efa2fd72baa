export { type Answer, headerText, isAttachment } from "./answer.js";
export { Busy, clearCopiedMarks, isInUse } from "./busy.js";
export { readContentType } from "./content-type.js";
export { type FailureReason, RequestError } from "./error.js";
export { fetchPage } from "./fetch-page.js";
export { encodeFields, hasFile, toQuery } from "./fields.js";
export { isWrite, type RequestDetail, type SendOptions, send } from "./send.js";
export { isAllowed, type RequestSettings, settings } from "./settings.js";
export { newIdempotencyKey } from "./write.js";
