export { LiveRegion } from "./live-region.js";
export type { NoticeKind } from "./notice.js";
