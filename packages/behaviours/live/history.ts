import type { Message } from "./types.js";

const MOST_MESSAGES = 1000;
const MOST_CHARACTERS = 2_000_000;

/** A tab's place in a stream, and its latest messages with ids: to know a repeat, and to serve a tab that is behind. */
export class History {
  /** Empty before the stream's first id, and `undefined` while this tab has no place in it. */
  lastId: string | undefined;
  #entries: { after: string; message: Message }[] = [];
  #characters = 0;

  add(message: Message): void {
    if (message.id === undefined) return;
    this.#entries.push({ after: this.lastId ?? "", message });
    this.#characters += message.data.length;
    this.lastId = message.id;
    while (this.#entries.length > MOST_MESSAGES || this.#characters > MOST_CHARACTERS) {
      this.#characters -= this.#entries.shift()?.message.data.length ?? 0;
    }
  }

  /** Whether this tab has been at that id. */
  has(id: string | undefined): boolean {
    if (!id) return false;
    return id === this.lastId || this.#entries.some(({ after, message }) => after === id || message.id === id);
  }

  /** All that came after the id, or `undefined` if that is too long ago. */
  since(id: string): Message[] | undefined {
    if (id === this.lastId) return [];
    const start = this.#entries.findLastIndex(({ after }) => after === id);
    return start < 0 ? undefined : this.#entries.slice(start).map(({ message }) => message);
  }

  /** Goes on from an id that what is kept does not lead up to. */
  skipTo(id: string): void {
    this.lastId = id;
    this.#entries = [];
    this.#characters = 0;
  }
}
