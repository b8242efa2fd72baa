import { Behaviour } from "fnbus";
import { unshadowed } from "fnbus/interfaces";
import { report } from "../../core/src/internal.js";
import { watchPage } from "../../interfaces/src/observers/index.js";
import { addNote, arrangeSoon, removeNote } from "./lists.js";
import { Note } from "./note.js";

export interface FootnoteOptions {
  list: string;
  listLabel: string;
  noteLabel: string;
  backLabel: string;
  backText: string;
}

declare module "fnbus" {
  interface BehaviourMap {
    footnote: Footnote;
  }
}

// A modal's <dialog> is its backdrop, and the panel is the box that one sees.
const HOMES = "article,.fnbus-dialog-panel,dialog,main,body";

export class Footnote extends Behaviour<FootnoteOptions> {
  static defaults: FootnoteOptions = {
    list: "",
    listLabel: "Notes",
    noteLabel: "Note {number}",
    backLabel: "Back to reference {number}",
    backText: "↑",
  };

  #note!: Note;
  #list: Element | undefined;
  #hasReported = false;

  /** Its number in the list. 0 until it is listed, which is before the page is next drawn. */
  get number(): number {
    return this.#note.number;
  }

  setup(): void {
    const note = (this.#note = new Note(this.element));
    addNote(note, { words: this.options, home: () => this.#namedList() ?? this.#article() });
    watchPage(this, arrangeSoon);
    // The page's URL may have changed since the links were made.
    for (const target of [this.element, note.item]) this.on(target, "click", () => note.link());
  }

  teardown(): void {
    removeNote(this.#note);
  }

  optionChanged(key: string): void {
    if (key === "list") {
      this.#list = undefined;
      this.#hasReported = false;
    }
    arrangeSoon();
  }

  /** The nearest match, so that one selector serves every article of a page. */
  #namedList(): Element | undefined {
    const { list } = this.options;
    if (!list) return undefined;
    if (this.#list && unshadowed(this.#list).isConnected) return this.#list;
    try {
      for (let around = unshadowed(this.element).parentNode; around; around = unshadowed(around).parentNode) {
        this.#list = unshadowed(around).querySelector(list) ?? undefined;
        if (this.#list) return this.#list;
      }
      throw new Error(`nothing matches "${list}". Add that element; until then the note is listed after its article.`);
    } catch (error) {
      if (!this.#hasReported) report(error, this, "finding its list");
      this.#hasReported = true;
      return undefined;
    }
  }

  #article(): Element {
    let top: Element = this.element;
    for (let around = unshadowed(top).parentElement; around; around = unshadowed(top).parentElement) {
      top = around;
      if (unshadowed(top).matches(HOMES)) break;
    }
    return top;
  }
}
