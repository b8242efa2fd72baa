import { type Answer, emitHoldable, unshadowed } from "fnbus/interfaces";
import { send } from "../../interfaces/src/request/index.js";
import { isForm } from "./fields.js";
import type { Load } from "./load.js";
import { loadParts } from "./parts.js";
import { startProgress } from "./progress.js";

/** Offers the request to listeners, then sends it. Gives `undefined` if it was cancelled or is no longer wanted. */
export async function exchange(load: Load): Promise<Answer | undefined> {
  const { loader, source, request, turn } = load;
  const isPoll = load.cause.trigger === "poll";
  if (load.wouldDisturb || (isPoll && turn.earlierTurns.length)) return undefined;

  const verdict = emitHoldable(loader, "request", request);
  if (verdict !== true && (!(await verdict) || loader.signal.aborted)) return undefined;
  if (turn.signal.aborted) return undefined;
  turn.begin();

  const progress = isPoll ? undefined : startProgress();
  if (!isPoll) load.busy.mark([loader.element, source, load.target ?? source], load.stores ? controlsOf(source) : []);
  const { timeout, realMethod } = loader.options;
  let meter: HTMLProgressElement | undefined;
  const onUpload = (loaded: number, total: number) => {
    meter ??= loader.part<HTMLProgressElement>("progress");
    if (meter) meter.value = (meter.max * loaded) / total;
    progress?.set(loaded / total);
    loader.emit("uploading", { loaded, total });
  };
  try {
    // First, since a write whose answer cannot be handled had better not be sent.
    await loadParts(load);
    return await send(request, { sender: loader, signal: turn.signal, timeout, realMethod, onUpload });
  } finally {
    progress?.end();
    if (meter) meter.value = 0;
  }
}

function controlsOf(source: Element): Element[] {
  if (!isForm(source)) return source.matches("a,button,[type=button],[type=submit]") ? [source] : [];
  return [...unshadowed(source).elements].filter((control) => (control as HTMLButtonElement).type === "submit");
}
