export { AjaxLoader } from "./ajax-loader.js";
export type { AjaxLoaderOptions, LoadCause, LoadResult } from "./options.js";
