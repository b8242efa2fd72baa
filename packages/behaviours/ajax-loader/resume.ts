import { report } from "../../core/src/internal.js";
import { followHistory } from "./history.js";
import { FLASH_KEY } from "./options.js";
import { loadWrites } from "./parts.js";

/** Takes up what a loader on the last page began: its history entries, their scroll position, and a flash. */
export function resumeFromLastPage(): void {
  followHistory();
  Promise.all([
    history.state?.fnbus && import("./push.js").then((part) => part.resumeEntry()),
    hasWaitingFlash() && loadWrites().then((part) => part.showCarriedFlash()),
  ]).catch((error) => report(error, {}, "loading a part of the loader", true));
}

function hasWaitingFlash(): boolean {
  try {
    return sessionStorage.getItem(FLASH_KEY) !== null;
  } catch {
    // Storage is blocked, so nothing was left in it.
    return false;
  }
}
