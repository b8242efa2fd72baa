// The leading tab passes on each message with the id that came before it. From that, another tab can tell whether it is
// in step, ahead (a new leader is being sent again what the last one passed on), or behind (it was frozen, or is new).
import { stayConnected } from "./connection.js";
import { History } from "./history.js";
import type { LiveOptions } from "./options.js";
import { watchPageLife } from "./page-life.js";
import { TabGroup } from "./tab-group.js";
import type { Message, Status } from "./types.js";

/** Tabs that run different releases meet under this name, so its number changes whenever the types below do. */
const GROUP_PREFIX = "fnbus-live-1 ";

type Request = { kind: "retry" } | { kind: "reconnect" } | { kind: "backlog"; since: string };

type News =
  | { kind: "status"; lastId: string; status: Status }
  | { kind: "message"; lastId: string; message: Message }
  | { kind: "backlog"; lastId: string; since: string; messages: Message[] | undefined };

export interface FeedReader {
  onMessage(message: Message): void;
  onStatus(status: Status): void;
  onMissed(): void;
}

/** One URL's messages in this tab, each once and in order, whichever tab has the connection. */
export class Feed {
  status: Status = { state: "connecting" };
  readonly #url: URL;
  readonly #options: LiveOptions;
  readonly #reader: FeedReader;
  readonly #history = new History();
  readonly #closing = new AbortController();
  readonly #tabs = new TabGroup<Request, News>({
    onLead: () => (this.status.state === "stopped" ? this.#tellStatus() : this.#connect()),
    onFollow: () => this.#connection?.abort(),
    onRequest: (request) => this.#answer(request),
    onNews: (news) => this.#follow(news),
  });
  #connection: AbortController | undefined;
  #isPaused = true;
  #wasInterrupted = false;
  #awaitsBacklog = false;

  constructor(url: URL, options: LiveOptions, reader: FeedReader) {
    this.#url = url;
    this.#options = options;
    this.#reader = reader;
    this.#history.lastId = options.lastId || undefined;

    const { signal } = this.#closing;
    watchPageLife(this.#pause.bind(this), this.#resume.bind(this), signal);
    window.addEventListener("online", () => this.status.state === "retrying" && this.reconnect(), { signal });
    this.#resume();
  }

  reconnect(): void {
    this.#tabs.ask({ kind: "reconnect" });
  }

  /** What came after the id, or `undefined` if that is not known. */
  since(id: string): Message[] | undefined {
    return this.#history.since(id);
  }

  close(): void {
    this.#closing.abort();
    this.#pause();
  }

  #resume(): void {
    if (!this.#isPaused) return;
    this.#isPaused = false;
    this.#setStatus({ state: "connecting" });
    this.#tabs.join(GROUP_PREFIX + this.#url.href);
    // A page has just loaded, so the server may be back, or the person signed in.
    this.#tabs.ask({ kind: "retry" });
  }

  #pause(): void {
    this.#isPaused = this.#wasInterrupted = true;
    this.#connection?.abort();
    this.#tabs.leave();
  }

  get #lastId(): string {
    return this.#history.lastId ?? "";
  }

  #connect(): void {
    this.#connection?.abort();
    this.#connection = new AbortController();
    this.#history.lastId ??= "";
    const onStatus = (status: Status): void => {
      this.#setStatus(status);
      this.#tellStatus();
    };
    const onMessage = (message: Message): void => {
      this.#tabs.tell({ kind: "message", lastId: this.#lastId, message });
      this.#accept(message);
    };
    onStatus({ state: "connecting" });
    const owner = { lastId: () => this.#lastId, onStatus, onMessage };
    stayConnected(this.#url, this.#options, owner, this.#connection.signal);
  }

  #tellStatus(): void {
    this.#tabs.tell({ kind: "status", lastId: this.#lastId, status: this.status });
  }

  #answer(request: Request | undefined): void {
    const isDown = this.status.state === "retrying" || this.status.state === "stopped";
    if (request?.kind === "backlog") {
      this.#tabs.tell({ ...request, lastId: this.#lastId, messages: this.#history.since(request.since) });
    } else if (request?.kind === "reconnect" || (request?.kind === "retry" && isDown)) {
      this.#connect();
    } else {
      this.#tellStatus();
    }
  }

  #follow(news: News): void {
    const history = this.#history;
    if (news.kind === "backlog") {
      if (this.#awaitsBacklog && news.since === history.lastId) this.#catchUp(news.messages, news.lastId);
      return;
    }
    if (news.kind === "status") {
      this.#setStatus(news.status, news.lastId);
      // The leader that was asked may be gone.
      this.#awaitsBacklog = false;
    }

    history.lastId ??= news.lastId;
    const isInStep = news.lastId === history.lastId;
    if (!isInStep && !history.has(news.lastId)) {
      if (!this.#awaitsBacklog) this.#tabs.ask({ kind: "backlog", since: history.lastId });
      this.#awaitsBacklog = true;
    } else if (news.kind === "message" && (isInStep || !history.has(news.message.id))) {
      this.#accept(news.message);
    }
  }

  #catchUp(messages: Message[] | undefined, leadersId: string): void {
    this.#awaitsBacklog = false;
    for (const message of messages ?? []) this.#accept(message);
    if (messages) return;
    this.#history.skipTo(leadersId);
    this.#reader.onMissed();
  }

  #accept(message: Message): void {
    this.#history.add(message);
    this.#reader.onMessage(message);
  }

  #setStatus(status: Status, leadersId = this.#lastId): void {
    if (status.state === this.status.state && status.code === this.status.code) return;
    this.status = status;
    this.#reader.onStatus(status);
    const { lastId } = this.#history;
    const canResume = lastId !== undefined && Boolean(lastId || leadersId);
    if (status.state === "open" && this.#wasInterrupted && !canResume) this.#reader.onMissed();
    this.#wasInterrupted = status.state !== "open";
  }
}
