import type { RawAnswer } from "./answer.js";

/** Told how much has arrived, or is about to. It throws if that is too much. */
export type SizeCheck = (bytes: number) => void;

/** Reads a response to its end. `url` stands in where it has none, as one that a script made. */
export async function readResponse(response: Response, url: URL, checkSize: SizeCheck): Promise<RawAnswer> {
  const { status, redirected, headers } = response;
  const reader = response.body?.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    chunks.push(chunk.value);
    checkSize((size += chunk.value.length));
  }
  return { url: response.url || url.href, status, redirected, headers, bytes: join(chunks, size) };
}

function join(chunks: Uint8Array<ArrayBuffer>[], size: number): Uint8Array<ArrayBuffer> {
  if (chunks.length === 1) return chunks[0] as Uint8Array<ArrayBuffer>;
  const bytes = new Uint8Array(size);
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}
