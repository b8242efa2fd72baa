export { Preload, type PreloadOptions } from "./preload.js";
export type { PreloadResult } from "./queue.js";
