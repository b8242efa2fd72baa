// Step 2: from a Load to its response.
import { type Answer, emitHoldable, send, unshadowed } from "fnbus/interfaces";
import { fetchPage, isAttachment, isWrite, readContentType } from "../../interfaces/src/request/index.js";
import { isForm } from "./fields.js";
import { type Load, stores, wouldDisturb } from "./load.js";
import { keyFor } from "./order.js";
import { type Progress, startProgress } from "./show/progress.js";

/** Offers the request to listeners, then sends it. Gives nothing if it was cancelled or is no longer wanted. */
export async function sendLoad(load: Load): Promise<Answer | undefined> {
  const { loader, source, request, turn, follows } = load;
  const isPoll = load.cause.trigger === "poll";
  if (!follows) {
    if (wouldDisturb(load) || (isPoll && turn.earlierTurns.length)) return undefined;
    const verdict = emitHoldable(loader, "request", request);
    if (verdict !== true && (!(await verdict) || loader.signal.aborted)) return undefined;
    if (turn.signal.aborted) return undefined;
    turn.begin();
    if (!isPoll)
      load.busy.mark([loader.element, source, load.findTarget() ?? source], stores(load) ? controlsOf(source) : []);
  }

  const progress = isPoll ? undefined : startProgress();
  try {
    return await exchange(load, progress);
  } catch (error) {
    // The sign-in has gone through. A token that is still stale is dealt with when it is met.
    if (follows?.purpose === "new token") return undefined;
    throw error;
  } finally {
    progress?.end();
  }
}

async function exchange({ loader, source, request, turn }: Load, progress: Progress | undefined): Promise<Answer> {
  const { timeout, realMethod } = loader.options;
  const options = { sender: loader, signal: turn.signal, timeout };
  if (!isWrite(request.method)) return send(request, options);

  let meter: HTMLProgressElement | undefined;
  const onUpload = (loaded: number, total: number) => {
    meter ??= loader.part<HTMLProgressElement>("progress");
    if (meter) meter.value = (meter.max * loaded) / total;
    progress?.set(loaded / total);
    loader.emit("uploading", { loaded, total });
  };
  const { key, confirm } = keyFor(source, request);
  try {
    let response = await send(request, { ...options, realMethod, onUpload, key });
    // This is how the turbolinks gem redirects.
    const location =
      response.ok && isScript(response) && !response.header("Fnbus-Redirect") && response.header("Location");
    if (location)
      response = Object.create(await fetchPage(new URL(location, response.url).href, options), {
        redirected: { value: true },
      });
    // An error may come from a proxy that gave up waiting, or from the page that a save led to.
    if (response.status < 500 && (response.ok || !response.redirected)) confirm();
    return response;
  } finally {
    if (meter) meter.value = 0;
  }
}

/** Such as Rails' `js.erb` gives. */
export function isScript({ kind, headers }: Answer): boolean {
  const { essence } = readContentType(headers.get("Content-Type") ?? "");
  return kind === "file" && /(java|ecma)script$/.test(essence) && !isAttachment(headers);
}

function controlsOf(source: Element): Element[] {
  if (!isForm(source)) return source.matches("a,button,[type=button],[type=submit]") ? [source] : [];
  return [...unshadowed(source).elements].filter((control) => (control as HTMLButtonElement).type === "submit");
}
