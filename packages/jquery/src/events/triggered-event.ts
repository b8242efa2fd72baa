import { BusEvent, type EventName, parentOf } from "../../../core/src/internal.js";
import type { Library, LibraryEvent } from "../library.js";

/** What `trigger` sent. A handler of a native type expects a native event, so this has what such handlers use. */
export class TriggeredEvent extends BusEvent {
  declare readonly originalEvent: LibraryEvent;
  /** The jQuery that sent it, and whose listeners hear it without our help. */
  readonly sender: Library;
  /** What a jQuery listener gets after the event. */
  readonly extraArguments: unknown[];
  /** jQuery keeps a namespaced event from bare listeners. Old pages count on that, so only a behaviour's get through. */
  skipsBareListeners = Boolean(this.namespace);

  constructor(sender: Library, name: EventName, target: EventTarget, values: unknown[], original: LibraryEvent) {
    super(name, target, detailOf(values, original), original);
    this.sender = sender;
    this.extraArguments = values.length > 1 ? values : [this.detail];
    // As in $.Event("keydown", { key: "Enter" }), or Bootstrap's relatedTarget.
    for (const [key, value] of Object.entries(original)) if (!(key in this)) Object.assign(this, { [key]: value });
  }

  stopImmediatePropagation(): void {
    this.stopPropagation();
  }

  composedPath(): EventTarget[] {
    const path: EventTarget[] = [];
    for (let stop: EventTarget | null = this.target; stop; stop = parentOf(stop)) path.push(stop);
    return path;
  }
}

function detailOf(values: unknown[], original: LibraryEvent): unknown {
  if (values.length === 0) return original.detail;
  return values.length === 1 ? values[0] : values;
}
