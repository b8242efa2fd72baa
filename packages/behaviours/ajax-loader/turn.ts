import type { Swap } from "../../interfaces/src/swap/index.js";

const running = new Set<Turn>();
let count = 0;

/** A load's place in the order of all loads. For one target, the last one asked for wins. */
export class Turn extends AbortController {
  readonly order = ++count;
  /** It came to nothing, so it outdates no other. */
  isVoid = false;
  readonly #later: Turn[] = [];
  readonly #findTarget: () => Element | null;
  readonly #isWrite: boolean;
  readonly #adds: boolean;

  constructor(findTarget: () => Element | null, how: Swap, isWrite: boolean) {
    super();
    this.#findTarget = findTarget;
    this.#isWrite = isWrite;
    this.#adds = !/inner|outer|morph/.test(how);
    running.add(this);
  }

  /** The loads for the same target that were asked for earlier, and are not over. */
  get rivals(): Turn[] {
    const target = this.#findTarget();
    return [...running].filter((other) => other.order < this.order && other.#findTarget() === target);
  }

  get isOutdated(): boolean {
    return this.#later.some((turn) => !turn.isVoid);
  }

  /** Its request is leaving. Earlier reads are aborted; earlier writes run on, but their answers are outdated. */
  begin(): void {
    for (const rival of this.rivals) {
      // A write that adds or removes something is no older version of anything.
      if (rival.#adds && (rival.#isWrite || (this.#isWrite && this.#adds))) continue;
      rival.#later.push(this);
      if (!rival.#isWrite) rival.abort();
    }
  }

  end(): void {
    running.delete(this);
  }
}
