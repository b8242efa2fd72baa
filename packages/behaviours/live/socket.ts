import { type Attempt, type Ending, type Message, STOP_STATUSES, tooLong, withLastId } from "./types.js";

/** Close codes from here on are the application's. Servers add the HTTP status that they mean. */
const OWN_CLOSE_CODES = 4000;

/** Reads a WebSocket until it closes. */
export function readSocket(attempt: Attempt): Promise<Ending> {
  const { url, lastId, maxLength, signal } = attempt;

  return new Promise((resolve) => {
    const socket = new WebSocket(withLastId(url, lastId));
    const receive = ({ data }: MessageEvent<unknown>): void => {
      attempt.onActivity();
      if (data !== "") attempt.onMessage(messageIn(data, maxLength));
    };
    socket.addEventListener("open", attempt.onOpen, { signal });
    socket.addEventListener("message", receive, { signal });
    socket.addEventListener("close", ({ code }) => {
      resolve({ code, isFinal: STOP_STATUSES.includes(code - OWN_CLOSE_CODES) });
    });
    signal.addEventListener("abort", () => {
      socket.close();
      // On a dead line, the closing handshake takes long to give up.
      resolve({});
    });
  });
}

function messageIn(frame: unknown, maxLength: number): Message {
  const problem = 'is not JSON of the form { "event": name, "data": value, "id": id }, or { "data": HTML }';
  if (typeof frame !== "string") return { data: "", problem };
  if (frame.length > maxLength) return tooLong(maxLength);
  const fields = fieldsOf(frame);
  if (!fields) return { data: "", problem };

  const { event, data } = fields;
  const id = typeof fields.id === "string" || typeof fields.id === "number" ? String(fields.id) : undefined;
  if (typeof event === "string" && event && event !== "message") return { id, event, data: JSON.stringify(data) ?? "" };
  const isHtml = (!event || event === "message") && typeof (data ?? "") === "string";
  return isHtml ? { id, data: String(data ?? "") } : { id, data: "", problem };
}

function fieldsOf(json: string): Record<string, unknown> | undefined {
  try {
    const value = JSON.parse(json);
    return value instanceof Object && !Array.isArray(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
