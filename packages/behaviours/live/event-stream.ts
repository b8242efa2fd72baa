import { createParser } from "eventsource-parser";
import { isAllowedUrl } from "fnbus/interfaces";
import { splitBlocks } from "./blocks.js";
import { decidesCacheEarly } from "./page-life.js";
import { type Attempt, type Ending, STOP_STATUSES, tooLong, withLastId } from "./types.js";

/** Reads server-sent events to their end. `EventSource` would hide the status, and cannot start from another tab's id. */
export async function readEventStream(attempt: Attempt): Promise<Ending> {
  const { signal } = attempt;
  const response = await openStream(attempt);
  const refusal = refusalIn(response);
  if (refusal || !response.body) return refusal ?? {};

  attempt.onOpen();
  const feed = messageReader(attempt);
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  for (let read = await reader.read(); !read.done && !signal.aborted; read = await reader.read()) {
    attempt.onActivity();
    feed(read.value);
  }
  return {};
}

async function openStream({ url, lastId, signal }: Attempt): Promise<Response> {
  const mode = url.origin === location.origin ? "same-origin" : "cors";
  const get = (address: URL, more?: Record<string, string>) => {
    const headers = { Accept: "text/event-stream", ...more };
    return fetch(address, { headers, mode, signal, cache: "no-store", keepalive: decidesCacheEarly() });
  };
  if (!lastId) return get(url);
  try {
    // A header holds bytes, and the standard asks for UTF-8.
    return await get(url, { "Last-Event-ID": Array.from(new TextEncoder().encode(lastId), asCharacter).join("") });
  } catch (error) {
    if (mode !== "cors" || signal.aborted) throw error;
    // Another origin has to allow that header. Nchan does not, and reads the query instead.
    return get(withLastId(url, lastId));
  }
}

function asCharacter(byte: number): string {
  return String.fromCharCode(byte);
}

function refusalIn({ status: code, ok, headers, url }: Response): Ending | undefined {
  if (!isAllowedUrl(new URL(url))) {
    return { code, isFinal: true, problem: `was redirected to ${url}, which is not on one of settings.origins` };
  }
  if (STOP_STATUSES.includes(code)) return { code, isFinal: true };
  if (!ok) {
    const mayPass = code >= 500 || code === 408 || code === 429;
    const wait = Number(headers.get("retry-after")) * 1000 || 0;
    return { code, wait, problem: mayPass ? undefined : `answered ${code}. Check the url` };
  }
  const type = headers.get("content-type") ?? "no type";
  if (/^\s*text\/event-stream\s*(;|$)/i.test(type)) return undefined;
  const problem = `answered with ${type}, not text/event-stream. Check the url, and answer 401 in place of a sign-in page`;
  return { code, isFinal: true, problem };
}

export function messageReader(attempt: Pick<Attempt, "maxLength" | "onMessage" | "onRetryDelay">) {
  let isCut = false;
  const parser = createParser({
    onRetry: attempt.onRetryDelay,
    onEvent({ id, event, data }) {
      // A block with no data is no event, but its id counts.
      if (isCut) attempt.onMessage(tooLong(attempt.maxLength, id));
      else if (data) attempt.onMessage({ id, event, data: data.slice(1) });
      else if (id !== undefined) attempt.onMessage({ id, data });
    },
  });
  return splitBlocks(attempt.maxLength, (lines, wasCut) => {
    isCut = wasCut;
    // The parser passes over a block with no data, id and all. So each gets an empty first line of data.
    parser.feed(`data:\n${lines}\n`);
  });
}
