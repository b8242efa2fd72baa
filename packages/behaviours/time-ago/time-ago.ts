import { Behaviour } from "fnbus";
import { languageOf } from "fnbus/interfaces";
import { report } from "../../core/src/internal.js";
import { authored, ManagedAttributes } from "../../interfaces/src/attributes/index.js";
import { ownedObserver } from "../../interfaces/src/observers/index.js";
import { onTick } from "./clock.js";
import { type Datetime, readDatetime } from "./html-forms.js";
import type { Moment } from "./parse.js";
import { TextOverlay } from "./text.js";
import { DAY, durationWords, fullWords, isoText, relativeWords } from "./words.js";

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
  static choices: Record<string, readonly string[]> = { unitStyle: ["long", "short", "narrow"] };

  readonly #attributes = new ManagedAttributes(this);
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
    this.#attributes.clear();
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
    let reading: Datetime = {};
    try {
      // A template prints nothing for a date that is not set.
      if (text.trim()) reading = readDatetime(text, options.timeZone, Date.now()) ?? refuse(text);
      this.#moment = reading.moment;
      if (reading.seconds === undefined) this.#write();
      else this.#text.write(durationWords(reading.seconds, this.#language, options.unitStyle));
    } catch (error) {
      reading = {};
      this.#moment = undefined;
      report(error, this, "showing the date");
    }
    this.#attributes.update(() => {
      const { moment, partial } = reading;
      const machineText = partial ?? (moment && isoText(moment));
      // The text is written over, so a clone, a snapshot or a sort would find no date.
      if (datetime === null && machineText) this.#attributes.set(element, { datetime: machineText });
      if (moment && options.addTitle && authored(element, "title") === null) {
        this.#attributes.set(element, { title: fullWords(moment, this.#language) });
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
