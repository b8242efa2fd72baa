import { Election } from "./election.js";

/** How often a visible tab asks the leader for a sign of life. Phones suspend a tab with no event, and it keeps its lock. */
const CHECK_INTERVAL = 3000;

export interface Member<Request, News> {
  onLead(): void;
  onFollow(): void;
  /** Only for the leader. With no request, a tab just wants to hear from it. */
  onRequest(request?: Request): void;
  /** Only for the others. */
  onNews(news: News): void;
}

/** The tabs that have one name open, of which one leads. Where tabs cannot meet, each leads itself. */
export class TabGroup<Request, News> {
  readonly #member: Member<Request, News>;
  #channel: BroadcastChannel | undefined;
  #election: Election | undefined;
  #timer: ReturnType<typeof setInterval> | undefined;
  #isLeader = false;
  #awaitsAnswer = false;

  constructor(member: Member<Request, News>) {
    this.#member = member;
  }

  join(name: string): void {
    if (!navigator.locks || typeof BroadcastChannel === "undefined") {
      this.#lead();
      return;
    }
    this.#channel = new BroadcastChannel(name);
    this.#channel.onmessage = ({ data }) => this.#receive(data);
    this.#timer = setInterval(() => this.#checkLeader(), CHECK_INTERVAL);
    this.#election = new Election(name, {
      onElected: () => this.#lead(),
      onDeposed: () => {
        this.#isLeader = false;
        this.#member.onFollow();
        this.ask();
      },
      onRefused: () => {
        this.leave();
        this.#lead();
      },
    });
    this.#election.enter();
  }

  leave(): void {
    clearInterval(this.#timer);
    this.#election?.leave();
    this.#channel?.close();
    this.#channel = undefined;
    this.#isLeader = this.#awaitsAnswer = false;
  }

  /** Sends a request to the leader, which may be this tab. */
  ask(request?: Request): void {
    if (this.#isLeader) this.#member.onRequest(request);
    else this.#channel?.postMessage({ request });
  }

  /** Sends the leader's news to the others. */
  tell(news: News): void {
    this.#channel?.postMessage({ news });
  }

  #lead(): void {
    this.#isLeader = true;
    this.#awaitsAnswer = false;
    this.#member.onLead();
  }

  #receive({ request, news }: { request?: Request; news?: News }): void {
    if (this.#isLeader && !news) this.#member.onRequest(request);
    if (this.#isLeader || !news) return;
    this.#awaitsAnswer = false;
    this.#member.onNews(news);
  }

  #checkLeader(): void {
    const isSilent = this.#awaitsAnswer;
    this.#awaitsAnswer = false;
    if (this.#isLeader || document.hidden) return;
    if (isSilent) {
      this.#election?.enter({ steal: true });
    } else {
      this.#awaitsAnswer = true;
      this.ask();
    }
  }
}
