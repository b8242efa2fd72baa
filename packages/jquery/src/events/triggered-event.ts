import { BusEvent, type EventName, parentOf } from "../../../core/src/internal.js";
import type { Library, LibraryEvent } from "../library.js";

/** What `trigger` sent. A handler of a native type expects a native event, so this has what such handlers use. */
export class TriggeredEvent extends BusEvent {
  declare readonly originalEvent: LibraryEvent;
  /** The jQuery that sent it, and whose listeners hear it without our help. */
  readonly sender: Library;

  constructor(sender: Library, name: EventName, target: EventTarget, detail: unknown, original: LibraryEvent) {
    super(name, target, detail, original);
    this.sender = sender;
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
