export { coverPage, isSameUrl, pageUrl, URL_ATTRIBUTE, urlAround } from "./origin.js";
export { Refresh, type RefreshOptions, type RefreshOwner } from "./refresh.js";
