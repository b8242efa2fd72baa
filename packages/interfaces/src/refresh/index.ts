export { prepareFill } from "./fills.js";
export { coverPage, isSameUrl, leadsBack, pageUrl, URL_ATTRIBUTE, urlAround } from "./origin.js";
export { Refresh, type RefreshOptions, type RefreshOwner, refreshIfOutdated } from "./refresh.js";
