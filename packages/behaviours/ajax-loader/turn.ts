import { replaces, type Swap } from "../../interfaces/src/swap/index.js";

const running = new Set<Turn>();
let count = 0;

/** A load's place in the order of all loads. For one target, the last one asked for wins. */
export class Turn extends AbortController {
  readonly order = ++count;
  /** It came to nothing, so it outdates no other. */
  isVoid = false;
  readonly #later: Turn[] = [];
  readonly #findTarget: () => Element | null;
  readonly #stores: () => boolean;
  readonly #adds: boolean;

  constructor(findTarget: () => Element | null, how: Swap, stores: () => boolean) {
    super();
    this.#findTarget = findTarget;
    this.#stores = stores;
    this.#adds = !replaces(how);
    running.add(this);
  }

  /** The loads for the same target that were asked for earlier, and are not over. */
  get earlierTurns(): Turn[] {
    const target = this.#findTarget();
    return [...running].filter((other) => other.order < this.order && other.#findTarget() === target);
  }

  get isOutdated(): boolean {
    return this.#later.some((turn) => !turn.isVoid);
  }

  /** Its request is leaving. Earlier reads are aborted; earlier writes run on, but their answers are outdated. */
  begin(): void {
    for (const earlier of this.earlierTurns) {
      // A write that adds or removes something is no older version of anything.
      if (earlier.#adds && (earlier.#stores() || (this.#stores() && this.#adds))) continue;
      earlier.#later.push(this);
      if (!earlier.#stores()) earlier.abort();
    }
  }

  end(): void {
    running.delete(this);
  }
}
