export type Hold = "holds" | "released" | "refused";

/** One listener that ran for an event. */
export interface Hearing {
  readonly kind: "behaviour" | "wiring" | "bus" | "jQuery" | "native";
  readonly who: string;
  cancelled?: boolean;
  hold?: Hold;
}

/** One event. It is text and weak references alone, so the timeline keeps nothing of the page alive. */
export interface Entry {
  readonly name: string;
  readonly time: number;
  readonly targetName: string;
  readonly target: WeakRef<EventTarget> | undefined;
  readonly detail: string | undefined;
  /** For `decided`: the outcome, and the evidence for it. */
  verdict?: string;
  /** How it was sent, if not by fnbus. */
  readonly origin: "native" | "jQuery" | undefined;
  readonly cause: Entry | undefined;
  readonly depth: number;
  readonly hearings: Hearing[];
  /** Listeners beyond those that `hearings` has room for. */
  unlisted: number;
  cancelled: boolean;
  /** Goes up with each change. */
  version: number;
}

const LIFECYCLE_HOOK = /^(before|after)_(setup|teardown)\./;

/** A page sends two of these for each behaviour that it binds, and they tell nothing. */
export function isUnheardLifecycleHook({ name, hearings }: Entry): boolean {
  return hearings.length === 0 && LIFECYCLE_HOOK.test(name);
}

/** The latest events, each after its cause. */
export class Timeline {
  readonly entries = new Set<Entry>();
  readonly limit: number;
  isPaused = false;
  dropped = 0;
  /** These are dropped first, so that binding a long table does not push out the events that led to it. */
  readonly #unheardHooks = new Set<Entry>();
  readonly #onChange: () => void;

  constructor(limit: number, onChange: () => void) {
    this.limit = limit;
    this.#onChange = onChange;
  }

  add(entry: Entry): void {
    if (this.isPaused) return;
    this.entries.add(entry);
    if (this.entries.size > this.limit) {
      const [oldest] = this.#unheardHooks.size > 0 ? this.#unheardHooks : this.entries;
      this.entries.delete(oldest as Entry);
      this.#unheardHooks.delete(oldest as Entry);
      this.dropped++;
    }
    if (isUnheardLifecycleHook(entry)) this.#unheardHooks.add(entry);
    this.#onChange();
  }

  changed(entry: Entry): void {
    entry.version++;
    if (!isUnheardLifecycleHook(entry)) this.#unheardHooks.delete(entry);
    if (this.entries.has(entry)) this.#onChange();
  }

  clear(): void {
    this.entries.clear();
    this.#unheardHooks.clear();
    this.dropped = 0;
    this.#onChange();
  }
}
