const PERIOD = 10_000;

const ticks = new Set<() => void>();
let timer: ReturnType<typeof setInterval> | undefined;

/** Calls back every ten seconds until the signal aborts. One timer serves all, and none runs in a hidden tab. */
export function onTick(tick: () => void, signal: AbortSignal): void {
  ticks.add(tick);
  if (ticks.size === 1) {
    document.addEventListener("visibilitychange", onVisibilityChange);
    schedule();
  }
  signal.addEventListener("abort", () => {
    ticks.delete(tick);
    if (ticks.size > 0) return;
    document.removeEventListener("visibilitychange", onVisibilityChange);
    clearInterval(timer);
  });
}

function schedule(): void {
  clearInterval(timer);
  if (!document.hidden) timer = setInterval(tickAll, PERIOD);
}

function onVisibilityChange(): void {
  schedule();
  if (!document.hidden) tickAll();
}

function tickAll(): void {
  for (const tick of ticks) tick();
}
