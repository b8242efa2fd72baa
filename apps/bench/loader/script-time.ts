import type { Browser, Page } from "playwright-core";

/** Of Chromium's trace. `tts` and `tdur` are on the thread's own clock, in µs, which stands still while it waits. */
interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  ts: number;
  tts?: number;
  tdur?: number;
  args?: { data?: { message?: string } };
}

export interface ScriptTime {
  /** Milliseconds from the click until the answer starts to arrive. */
  before: number;
  /** From then on. */
  after: number;
  /** The style and layout work that scripts forced, which is in neither. */
  forced: number;
}

const SCRIPT =
  /^(FunctionCall|RunMicrotasks|EventDispatch|TimerFire|Fire\w+(Frame|Callback)|XHR\w+|MinorGC|MajorGC|ParseHTML)$/;
/** A script may force these, but the browser would have done them for the next frame anyway. */
const RENDERING = /^(Layout|UpdateLayoutTree)$/;

export const LIMIT_SECONDS = 30;

export class TooSlow extends Error {}

/**
 * Clicks `#go`, and gives the CPU time of the page's scripts until shortly after `isDone`, an expression, holds.
 * After `LIMIT_SECONDS` it closes the page and throws `TooSlow`.
 */
export async function scriptTime(browser: Browser, page: Page, isDone: string): Promise<ScriptTime> {
  const session = await page.context().newCDPSession(page);
  const evaluate = async (expression: string) => (await session.send("Runtime.evaluate", { expression })).result.value;
  // The browser's trace and not the page's, so that it can be stopped when the page is gone.
  await browser.startTracing(undefined, { categories: ["devtools.timeline", "v8.execute"] });
  let isTooSlow = false;
  const limit = setTimeout(() => {
    isTooSlow = true;
    page.context().close();
  }, LIMIT_SECONDS * 1000);
  try {
    await evaluate(`setTimeout(() => { console.timeStamp("click"); document.getElementById("go").click(); })`);
    // Polled from outside, since an observer in the page would make records of every change.
    do await page.waitForTimeout(100);
    while (!(await evaluate(isDone)));
    // What a contender does just after its swap counts too.
    await page.waitForTimeout(50);
  } catch (error) {
    await browser.stopTracing();
    throw isTooSlow ? new TooSlow(`After ${LIMIT_SECONDS} s, this did not hold: ${isDone}`) : error;
  } finally {
    clearTimeout(limit);
  }
  return read(JSON.parse(`${await browser.stopTracing()}`).traceEvents);
}

function read(trace: TraceEvent[]): ScriptTime {
  const click = trace.find(({ args }) => args?.data?.message === "click");
  const events = trace.filter(({ pid, tid }) => pid === click?.pid && tid === click.tid);
  const arrival = events.find(({ name, ts }) => name === "ResourceReceiveResponse" && ts > (click?.ts ?? 0));
  if (!arrival) throw new Error("The trace has no click, or no answer.");

  const time = { before: 0, after: 0, forced: 0 };
  let scriptEnd = 0;
  let renderingEnd = 0;
  for (const { name, ts, tts = 0, tdur = 0 } of events.toSorted(outerFirst)) {
    const half = ts < arrival.ts ? "before" : "after";
    const isInScript = tts < scriptEnd;
    if (SCRIPT.test(name) && !isInScript) {
      scriptEnd = tts + tdur;
      time[half] += tdur / 1000;
    } else if (RENDERING.test(name) && isInScript && tts >= renderingEnd) {
      renderingEnd = tts + tdur;
      time[half] -= tdur / 1000;
      time.forced += tdur / 1000;
    }
  }
  return time;
}

const outerFirst = (a: TraceEvent, b: TraceEvent) => a.ts - b.ts || (b.tdur ?? 0) - (a.tdur ?? 0);
