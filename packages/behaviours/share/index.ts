export { Share, type ShareOptions } from "./share.js";
