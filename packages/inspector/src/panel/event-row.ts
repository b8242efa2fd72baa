import { isElement } from "../../../core/src/internal.js";
import type { Entry, Hearing, Hold } from "../watch/timeline.js";
import { badge, h } from "./dom.js";
import type { Pointer } from "./pointer.js";

const MAX_INDENT = 8;
const HOLD_TONES = { holds: "wait", refused: "bad", released: "good" } as const;
const TIME = new Intl.DateTimeFormat("en-GB", {
  hour: "2-digit",
  minute: "2-digit",
  second: "2-digit",
  fractionalSecondDigits: 3,
});

/** One line of the timeline, which opens to show the event's listeners and detail. */
export class EventRow {
  readonly element: HTMLElement;
  /** What the filter searches, in lower case. */
  text = "";
  readonly #entry: Entry;
  readonly #summary = h("summary");
  readonly #hearings = h("ol", { class: "hearings", "aria-label": "Listeners" });
  #version = -1;

  constructor(entry: Entry, pointer: Pointer) {
    this.#entry = entry;
    const { targetName: name, target, detail, time, depth } = entry;
    const element = isElement(target?.deref()) ? (target as WeakRef<Element>) : undefined;
    const fact = (term: string, value: Node | string) => h("div", {}, h("dt", {}, term), h("dd", {}, value));
    const facts = h(
      "dl",
      {},
      fact("Time", TIME.format(time)),
      fact("Target", pointer.link({ name, element })),
      detail && fact("Detail", h("code", {}, detail)),
      fact("Heard by", this.#hearings),
    );
    this.element = h("li", { "aria-level": String(depth + 1) }, h("details", {}, this.#summary, facts));
    this.element.style.setProperty("--depth", String(Math.min(depth, MAX_INDENT)));
  }

  update(): void {
    const { name, targetName, origin, hearings, unlisted, cancelled, version, verdict } = this.#entry;
    if (version === this.#version) return;
    this.#version = version;
    const hold = (Object.keys(HOLD_TONES) as Hold[]).find((state) => hearings.some(({ hold }) => hold === state));
    const count = hearings.length + unlisted;
    this.#summary.replaceChildren(
      h("code", { class: /^(failed\b|error_)/.test(name) ? "name alarm" : "name" }, name),
      " ",
      h("code", { class: "target" }, targetName),
      ...badges(cancelled && origin !== "native", hold),
      // To prevent a click's default is routine, and is not shown as an alarm.
      ...(origin ? [" ", badge("plain", cancelled && origin === "native" ? "native, prevented" : origin)] : []),
      " ",
      h("span", { class: "count" }, count > 0 ? `${count} heard` : !origin && "unheard"),
      ...(verdict ? [" ", h("span", { class: "verdict" }, verdict)] : []),
    );
    const rest = count === 0 ? "nobody that can be seen" : unlisted > 0 && `and ${unlisted} more`;
    this.#hearings.replaceChildren(...hearings.map(hearingItem), ...(rest ? [h("li", { class: "muted" }, rest)] : []));
    this.text =
      `${this.#summary.textContent} ${hearings.map(({ kind, who }) => `${kind} ${who}`).join(" ")}`.toLowerCase();
  }
}

function hearingItem({ kind, who, cancelled, hold }: Hearing): HTMLElement {
  return h("li", {}, badge("plain", kind), " ", h("code", {}, who), ...badges(cancelled, hold));
}

function badges(cancelled: boolean | undefined, hold: Hold | undefined): (Node | string)[] {
  return [
    ...(cancelled ? [" ", badge("bad", "cancelled")] : []),
    ...(hold ? [" ", badge(HOLD_TONES[hold], hold)] : []),
  ];
}
