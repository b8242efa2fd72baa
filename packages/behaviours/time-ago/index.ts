export { TimeAgo, type TimeAgoOptions } from "./time-ago.js";
