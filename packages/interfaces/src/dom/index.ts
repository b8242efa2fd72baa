export { attribute, saysNo } from "./attributes.js";
export { clickOnKey, controlledIds, findById, idInUrl, isDisabled, opensElsewhere } from "./controls.js";
export { create } from "./create.js";
export { carryIgnore, isIgnored, markIgnored } from "./ignored.js";
export { move } from "./move.js";
export { reveal } from "./reveal.js";
export { ignoreSecondClick } from "./second-click.js";
export { findSource } from "./source.js";
export { findFrom, pathUp, rootOf, within } from "./tree.js";
