import { isWrite, type RequestDetail } from "../../interfaces/src/request/index.js";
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
  readonly #request: RequestDetail;
  readonly #adds: boolean;

  constructor(findTarget: () => Element | null, how: Swap, request: RequestDetail) {
    super();
    this.#findTarget = findTarget;
    this.#request = request;
    this.#adds = !replaces(how);
    running.add(this);
  }

  /** The loads for the same target that were asked for earlier, and are not over. */
  get rivals(): Turn[] {
    const target = this.#findTarget();
    return [...running].filter((other) => other.order < this.order && other.#findTarget() === target);
  }

  // A `request` listener may have changed the method.
  get #isWrite(): boolean {
    return isWrite(this.#request.method);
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
