import { FnbusError } from "../../core/src/internal.js";
import type { Core } from "./core.js";
import { Surveyor } from "./page/surveyor.js";
import { Panel } from "./panel/panel.js";
import { watchBus } from "./watch/bus.js";
import { JQueryWatch } from "./watch/jquery.js";
import { NativeWatch } from "./watch/native.js";
import { Timeline } from "./watch/timeline.js";
import { Tracer } from "./watch/tracer.js";

export interface InspectorOptions {
  /** `fn-` classes that are not to be flagged. A `*` at the end of one matches any rest. */
  foreignClasses?: readonly string[];
  /** How many events the timeline keeps. Default: 500. */
  limit?: number;
  /** Start as a small button. It records all the same. */
  minimised?: boolean;
}

let session: AbortController | undefined;

export function openInspectorOn(core: Core, options: InspectorOptions = {}): void {
  const { foreignClasses = [], limit = 500, minimised = false } = options;
  if (!Number.isInteger(limit) || limit < 1) {
    throw new FnbusError(`the inspector's limit must be a whole number above 0, and is ${limit}.`);
  }
  if (!Array.isArray(foreignClasses)) throw new FnbusError('foreignClasses must be a list, such as ["fn-old"].');
  if (session) return;
  session = new AbortController();
  const { signal } = session;

  const timeline = new Timeline(limit, () => panel.timelineChanged());
  const panel = new Panel({ timeline, minimised, signal, close: closeInspector });
  const tracer = new Tracer(core, timeline, (target) => panel.contains(target));
  const listenersChanged = () => surveyor.invalidate();
  const native = new NativeWatch(core, tracer, signal, listenersChanged);
  const jQuery = new JQueryWatch(core, tracer, signal, listenersChanged);
  const namesOn = (target: EventTarget) => [...native.namesOn(target), ...jQuery.namesOn(target)];
  const surveyor = new Surveyor(core, { foreignClasses, namesOn, signal, show: (survey) => panel.show(survey) });
  watchBus(core, tracer, signal, () => jQuery.find());
}

/** Removes the panel, and undoes all that the inspector did to watch the page. */
export function closeInspector(): void {
  session?.abort();
  session = undefined;
}
