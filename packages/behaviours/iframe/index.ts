export { Iframe } from "./iframe.js";
export type { IframeOptions } from "./options.js";
