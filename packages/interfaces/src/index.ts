export { FnbusError, unshadowed } from "../../core/src/internal.js";
export { AttributeChanges } from "./attributes/attribute-changes.js";
export {
  type Conventions,
  conventions,
  findContent,
  findErrors,
  findMessages,
  findSameForm,
  type Message,
} from "./conventions/index.js";
export { askQuestion, Modal, type ModalSettings, type QuestionOptions } from "./dialog/index.js";
export { languageOf } from "./dom/language.js";
export { AnsweredForm, FormChanges } from "./forms/index.js";
export { type ParsedHtml, parseHtml } from "./fragment/index.js";
export { ListKeys } from "./keys/index.js";
export { NestedFields } from "./nested/index.js";
export { LiveRegion } from "./notice/live-region.js";
export { type NoticeOptions, showNotice } from "./notice/notice.js";
export { type ChildWatch, watchChildren } from "./observers/owned-observer.js";
export {
  type Arrival,
  decideOutcome,
  type Evidence,
  examine,
  type Findings,
  type Sending,
  type Verdict,
} from "./outcome/index.js";
export { keepBeside, type Position } from "./position/position.js";
export { Refresh, type RefreshOptions } from "./refresh/index.js";
export { emitHoldable } from "./request/holdable.js";
export { type Answer, encodeFields, RequestError, type SendOptions, send } from "./request/index.js";
export { isAllowed as isAllowedUrl } from "./request/settings.js";
export { type PlaceOptions, placeHtml } from "./swap/place-html.js";
