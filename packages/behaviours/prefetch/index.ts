export { Prefetch, type PrefetchOptions } from "./prefetch.js";
