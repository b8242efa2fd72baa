export * from "./confirm/index.js";
export { defineAll } from "./define-all.js";
export * from "./footnote/index.js";
export * from "./highlight/index.js";
export * from "./overlay/index.js";
export * from "./preload/index.js";
export * from "./tabs/index.js";
export * from "./time-ago/index.js";
export * from "./toggle/index.js";
