import { Behaviour } from "fnbus";
import { languageOf } from "fnbus/interfaces";
import { report } from "../../core/src/internal.js";
import { authored, Marks } from "../../interfaces/src/attributes/index.js";
import { ownedObserver } from "../../interfaces/src/observers/index.js";
import { onTick } from "./clock.js";
import { type Moment, parseMoment } from "./parse.js";
import { TextOverlay } from "./text.js";
import { DAY, fullWords, isoText, relativeWords } from "./words.js";

export interface TimeAgoOptions {
  unitStyle: Intl.RelativeTimeFormatStyle;
  maxDays: number;
  timeZone: string;
  addTitle: boolean;
}

declare module "fnbus" {
  interface BehaviourMap {
    timeAgo: TimeAgo;
  }
}

export class TimeAgo extends Behaviour<TimeAgoOptions> {
  static defaults: TimeAgoOptions = { unitStyle: "long", maxDays: 0, timeZone: "", addTitle: true };

  readonly #marks = new Marks(this);
  readonly #observer = ownedObserver(this, () => this.#read());
  readonly #text = new TextOverlay(this.element);
  #moment: Moment | undefined;
  #language: string | undefined;

  setup(): void {
    const watched = { attributeFilter: ["datetime", "lang"], childList: true, characterData: true, subtree: true };
    this.#observer.observe(this.element, watched);
    this.#read();
    onTick(() => this.isEnabled && this.#write(), this.signal);
  }

  teardown(): void {
    this.#text.restore();
    this.#marks.clear();
  }

  optionChanged(): void {
    this.#read();
  }

  /** Reads the date and the language again, and writes the words. */
  refresh(): void {
    if (!this.signal.aborted) this.#read();
  }

  #read(): void {
    const { element, options } = this;
    const datetime = authored(element, "datetime");
    const text = datetime ?? this.#text.original;
    this.#language = languageOf(element);
    this.#moment = undefined;
    try {
      // A template prints nothing for a date that is not set.
      if (text.trim()) this.#moment = parseMoment(text, options.timeZone) ?? refuse(text);
      this.#write();
    } catch (error) {
      this.#moment = undefined;
      report(error, this, "showing the date");
    }
    this.#marks.update(() => {
      const moment = this.#moment;
      if (!moment) return;
      // The text is written over, so a clone, a snapshot or a sort would find no date.
      if (datetime === null) this.#marks.set(element, { datetime: isoText(moment) });
      if (options.addTitle && authored(element, "title") === null) {
        this.#marks.set(element, { title: fullWords(moment, this.#language) });
      }
    });
    this.#observer.takeRecords();
  }

  #write(): void {
    const moment = this.#moment;
    if (!moment) return;
    const { maxDays, unitStyle } = this.options;
    const now = Date.now();
    const isFar = maxDays > 0 && Math.abs(moment.time - now) > maxDays * DAY;
    this.#text.write(isFar ? fullWords(moment, this.#language) : relativeWords(moment, now, this.#language, unitStyle));
    this.#observer.takeRecords();
  }
}

function refuse(text: string): never {
  throw new Error(`cannot read "${text.slice(0, 80)}". Write a datetime such as 2026-03-01T14:30:00+01:00.`);
}
