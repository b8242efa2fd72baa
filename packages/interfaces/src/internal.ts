// What the kit uses beyond the published parts. It may change at any time.
export {
  catchUp,
  defineReplaceable,
  describe,
  FnbusError,
  isElement,
  messageOf,
  reorderUnobserved,
  report,
} from "../../core/src/internal.js";
export { uniqueId } from "./attribute-changes.js";
export { clearCopiedMarks, markBusy } from "./busy.js";
export { clickOnKey, controlledIds, findById, idInUrl, isDisabled, opensElsewhere, selectAll } from "./controls.js";
export { create } from "./create.js";
export { hasOpenerInside } from "./dialog/index.js";
export { fragmentOf, pick, runScripts, takeScripts } from "./fragment/index.js";
export { followHistory, pushUrl } from "./history.js";
export { carryIgnore, isIgnored, markIgnored } from "./ignored.js";
export { LiveRegion } from "./live-region.js";
export { authored, isGeneratedId, Marks, visibility } from "./marks.js";
export type { NoticeKind } from "./notice/index.js";
export { type Owner, ownedObserver } from "./owned-observer.js";
export { watchPage } from "./page-changes.js";
export { isPosition } from "./position.js";
export { startProgress } from "./progress/index.js";
export { takeFromUjs } from "./rails-ujs.js";
export { isAllowed, isWrite, type RequestDetail, type RequestSettings, settings, toQuery } from "./request/index.js";
export { ENTRY_ATTRIBUTES, type Entry, entryRuns, flatten, headerRows } from "./rows.js";
export { findSource } from "./source.js";
export {
  type FieldMemory,
  focusOn,
  isField,
  keepingInput,
  prepareSwap,
  readSwap,
  rememberFields,
  replaces,
  type Swap,
  swap,
  willPlace,
  willRemove,
} from "./swap/index.js";
export { findFrom, pathUp, rootOf, within } from "./tree.js";
export { TextReader, tidy } from "./visible-text.js";
