import type { RawAnswer } from "./answer.js";

/** Told how much has arrived, or is about to. It aborts the request's signal if that is too much. */
type SizeCheck = (bytes: number) => void;

export async function viaFetch(url: URL, init: RequestInit, checkSize: SizeCheck): Promise<RawAnswer> {
  // A cached fragment would be shown as the whole page on Back, where one URL serves both.
  const response = await fetch(url, { ...init, cache: "no-store" });
  const header = (name: string) => response.headers.get(name);
  const reader = response.body?.getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  if (init.method !== "HEAD") checkSize(Number(header("Content-Length")));
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    chunks.push(chunk.value);
    checkSize((size += chunk.value.length));
  }
  init.signal?.throwIfAborted();
  const { status, redirected } = response;
  const blob = new Blob(chunks, { type: header("Content-Type") ?? "" });
  return { url: response.url || url.href, status, redirected, header, blob };
}

/** `fetch` cannot tell how far an upload is. */
export function viaXhr(
  url: URL,
  { method, headers, body, signal }: { method: string; headers: Headers; body: FormData; signal: AbortSignal },
  checkSize: SizeCheck,
  onUpload: (event: ProgressEvent) => void,
): Promise<RawAnswer> {
  return new Promise((resolve, reject) => {
    const xhr = new XMLHttpRequest();
    xhr.open(method, url);
    xhr.responseType = "blob";
    // Servers ignore this header when there is no Range. It makes the browser leave its cache alone.
    if (url.origin === location.origin) headers.set("If-Range", '"fnbus"');
    for (const [name, value] of headers) xhr.setRequestHeader(name, value);
    xhr.upload.onprogress = onUpload;
    xhr.onprogress = ({ loaded, total }) => checkSize(Math.max(loaded, total));
    xhr.onerror = xhr.onabort = reject;
    xhr.onload = () =>
      resolve({
        url: xhr.responseURL,
        status: xhr.status,
        redirected: xhr.responseURL !== url.href.split("#")[0],
        header: (name) => xhr.getResponseHeader(name),
        blob: xhr.response ?? new Blob(),
      });
    signal.addEventListener("abort", () => xhr.abort());
    xhr.send(body);
  });
}
