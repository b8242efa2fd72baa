/** How long after `beforeunload` a page that is still there counts as staying: the link was a download, say. */
const STAYS_AFTER = 2000;

/**
 * Firefox decides on the back/forward cache before `pagehide`, and bars a page that then has a lock, or a request other
 * than a `keepalive` one. Nothing but its name tells of that.
 */
export function decidesCacheEarly(): boolean {
  return navigator.userAgent.includes("Firefox/");
}

/**
 * Says when the page is frozen or left, and when it is back; either may come twice. A lock, a channel or a connection
 * that stayed open would hold up other tabs, and keep the page out of the back/forward cache.
 */
export function watchPageLife(pause: () => void, resume: () => void, signal: AbortSignal): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const pauseForGood = (): void => {
    clearTimeout(timer);
    pause();
  };
  const pauseForNow = (): void => {
    pauseForGood();
    timer = setTimeout(() => signal.aborted || resume(), STAYS_AFTER);
  };
  window.addEventListener("pagehide", pauseForGood, { signal });
  window.addEventListener("pageshow", resume, { signal });
  document.addEventListener("freeze", pauseForGood, { signal });
  document.addEventListener("resume", resume, { signal });
  if (decidesCacheEarly()) window.addEventListener("beforeunload", pauseForNow, { signal });
}
