export type { PreloadOptions } from "./options.js";
export { Preload } from "./preload.js";
export type { PreloadResult } from "./queue.js";
