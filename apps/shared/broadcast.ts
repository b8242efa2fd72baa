import { randomBytes } from "node:crypto";
import type { Context } from "hono";

const KEPT_MESSAGES = 200;
const HEARTBEAT_MS = 20_000;
/** A page that has fallen this many messages behind is cut off. It resumes when it reads again. */
const MAX_UNREAD = 2 * KEPT_MESSAGES;

/** Server-sent events for all the pages that listen, from this process's memory. */
export class Broadcast {
  /** Part of each id, so that an id from before a restart is not taken for one of ours. */
  readonly #run = randomBytes(6).toString("hex");
  readonly #recent: string[] = [];
  readonly #listeners = new Set<(text: string) => void>();
  #count = 0;

  /** Where the stream stands. A page that is rendered now resumes from here. */
  get lastId(): string {
    return `${this.#run}-${this.#count}`;
  }

  emit(event: string, detail: object): void {
    this.#publish(`event: ${event}\ndata: ${JSON.stringify(detail)}`);
  }

  pushHtml(html: string): void {
    this.#publish(html.replace(/^|(?<=\r\n|\r(?!\n)|\n)/g, "data: "));
  }

  /** Answers with all that came after `Last-Event-ID`, and then with each new message. */
  stream(c: Context): Response {
    const headers = { "Content-Type": "text/event-stream", "Cache-Control": "no-store" };
    if (c.req.method === "HEAD") return c.body(null, 200, headers);

    let stop: () => void;
    const start = (controller: ReadableStreamDefaultController<Uint8Array>) => {
      const write = (text: string) => {
        if ((controller.desiredSize ?? 0) > 0) return controller.enqueue(Buffer.from(text));
        stop();
        controller.close();
      };
      const heartbeat = setInterval(write, HEARTBEAT_MS, ":\n\n").unref();
      stop = () => {
        clearInterval(heartbeat);
        this.#listeners.delete(write);
      };
      this.#listeners.add(write);
      write(this.#catchUp(c.req.header("Last-Event-ID")));
    };
    return c.body(new ReadableStream({ start, cancel: () => stop() }, { highWaterMark: MAX_UNREAD }), 200, headers);
  }

  #publish(fields: string): void {
    this.#count++;
    const message = `id: ${this.lastId}\n${fields}\n\n`;
    this.#recent.push(message);
    if (this.#recent.length > KEPT_MESSAGES) this.#recent.shift();
    for (const write of this.#listeners) write(message);
  }

  #catchUp(lastSeen: string | undefined): string {
    const [, run, count] = /^(\w+)-(\d+)$/.exec(lastSeen || this.lastId) ?? [];
    const behind = this.#count - Number(count);
    const isKept = run === this.#run && behind >= 0 && behind <= this.#recent.length;
    if (!isKept) return `id: ${this.lastId}\nevent: missed\ndata: {}\n\n`;
    return behind === 0 ? `id: ${this.lastId}\n\n` : this.#recent.slice(-behind).join("");
  }
}
