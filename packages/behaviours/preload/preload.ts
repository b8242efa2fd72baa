import { Behaviour } from "fnbus";
import { FnbusError } from "fnbus/interfaces";
import { report } from "../../core/src/internal.js";
import { defaults, type PreloadOptions } from "./options.js";
import { ImageQueue, type PreloadResult } from "./queue.js";
import { urlsOf } from "./urls.js";

declare module "fnbus" {
  interface BehaviourMap {
    preload: Preload;
  }
  interface EventMap {
    "progressed.preload": { url: string; ok: boolean; done: number; total: number };
    "failed.preload": { error: unknown; url?: string };
    "completed.preload": PreloadResult;
  }
}

/** Fetches images before they are needed. */
export class Preload extends Behaviour<PreloadOptions> {
  static defaults: PreloadOptions = defaults;

  #queue: ImageQueue | undefined;
  #isDue = false;

  setup(): void {
    this.#startSoon();
  }

  teardown(): void {
    this.#queue?.stop();
    this.#queue = undefined;
  }

  optionChanged(): void {
    this.#startSoon();
  }

  /** Resolves with what has arrived, also if it is stopped. A run that is under way is stopped first. */
  async start(): Promise<PreloadResult> {
    const urls = this.signal.aborted ? [] : urlsOf(this);
    this.#isDue = false;
    this.#queue?.stop();
    const queue = new ImageQueue(urls, this.options.concurrency, (url, ok) => this.#emitProgress(queue, url, ok));
    this.#queue = queue;
    await queue.ended;
    if (!queue.isStopped && !this.signal.aborted) this.emit("completed", queue.result);
    return queue.result;
  }

  stop(): void {
    this.#isDue = false;
    this.#queue?.stop();
  }

  /** Once for options that change together. */
  #startSoon(): void {
    this.#isDue = this.options.autostart;
    queueMicrotask(async () => {
      if (!this.#isDue || this.signal.aborted) return;
      this.#isDue = false;
      try {
        await this.start();
      } catch (error) {
        report(error, this, "starting");
      }
    });
  }

  #emitProgress(queue: ImageQueue, url: string, ok: boolean): void {
    const { loaded, failed, total } = queue.result;
    if (!ok) {
      const error = new FnbusError(`"${url}" did not load. Check that it is there and is an image.`, this);
      this.emit("failed", { error, url } as { error: unknown });
    }
    if (!queue.isStopped) this.emit("progressed", { url, ok, done: loaded.length + failed.length, total });
  }
}
