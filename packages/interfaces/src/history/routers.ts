type TurboHistory = { started?: boolean; onPopState?: (event: PopStateEvent) => void };

/**
 * Turbo and htmx draw the page anew at each `popstate`, so ours has to be heard first, and stopped. Chromium calls
 * the window's listeners in the order in which they were added, capturing or not.
 */
export function putRoutersLast(): void {
  const turbo = (window as { Turbo?: { session?: { history?: TurboHistory } } }).Turbo?.session?.history;
  if (turbo?.started && turbo.onPopState) {
    removeEventListener("popstate", turbo.onPopState);
    addEventListener("popstate", turbo.onPopState);
  }
  const handler = window.onpopstate;
  window.onpopstate = null;
  window.onpopstate = handler;
}
