export { type Owner, ownedObserver } from "./owned-observer.js";
export { watchPage } from "./page-changes.js";
