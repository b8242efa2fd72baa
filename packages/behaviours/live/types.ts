/** One message from the server. With no `event`, its data is HTML. */
export interface Message {
  readonly id?: string | undefined;
  readonly event?: string | undefined;
  readonly data: string;
  /** Why it had to be left out. */
  readonly problem?: string;
}

export type State = "connecting" | "open" | "retrying" | "stopped";

export interface Status {
  readonly state: State;
  /** The HTTP status or the close code that ended the last attempt. */
  readonly code?: number | undefined;
  /** A mistake in the set-up, for the developer. */
  readonly problem?: string | undefined;
}

/** One connection, as a transport sees it. */
export interface Attempt {
  readonly url: URL;
  readonly lastId: string;
  readonly maxLength: number;
  readonly signal: AbortSignal;
  onOpen(): void;
  /** Anything has arrived, a heartbeat too. */
  onActivity(): void;
  onMessage(message: Message): void;
  onRetryDelay(delay: number): void;
}

/** How a connection ended. */
export interface Ending extends Omit<Status, "state"> {
  readonly isFinal?: boolean;
  /** The least that the server wants us to wait, in milliseconds. */
  readonly wait?: number;
}

export const STOP_STATUSES = [204, 401, 403];

export function tooLong(maxLength: number, id?: string): Message {
  return { id, data: "", problem: `is longer than ${maxLength} characters. Send less, or raise maxLength` };
}

/** For where no header can be sent. The rest of the query keeps its spelling, as it may be signed. */
export function withLastId(address: URL, lastId: string): URL {
  const url = new URL(address);
  if (lastId) url.search += `${url.search ? "&" : ""}last_event_id=${encodeURIComponent(lastId)}`;
  return url;
}
