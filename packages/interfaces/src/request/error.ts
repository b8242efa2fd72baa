import { FnbusError } from "../../../core/src/internal.js";

export type FailureReason = "network" | "timeout" | "status" | "refused" | "size" | "unreadable";

/** A request that gave no usable answer. */
export class RequestError extends FnbusError {
  readonly reason: FailureReason;

  constructor(reason: FailureReason, ...rest: ConstructorParameters<typeof FnbusError>) {
    super(...rest);
    this.reason = reason;
  }
}
