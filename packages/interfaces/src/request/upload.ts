import type { RawAnswer } from "./answer.js";

interface Upload {
  method: string;
  headers: Headers;
  body: FormData;
  signal: AbortSignal;
  /** Told how much of the answer has arrived, or is about to. */
  onDownload(bytes: number): void;
  onUpload(event: ProgressEvent): void;
}

/** Sends by XMLHttpRequest, since `fetch` cannot tell how far an upload is. */
export async function upload(url: URL, { method, headers, body, signal, ...progress }: Upload): Promise<RawAnswer> {
  const address = url.href.split("#")[0] as string;
  const timings: PerformanceEntry[] = [];
  const observer = new PerformanceObserver((list) => timings.push(...list.getEntries()));
  observer.observe({ type: "resource" });
  const startedAt = performance.now();

  const xhr = new XMLHttpRequest();
  xhr.open(method, address);
  xhr.responseType = "arraybuffer";
  // Servers ignore this header when there is no Range. It makes the browser leave its cache alone.
  if (url.origin === location.origin) headers.set("If-Range", '"fnbus"');
  for (const [name, value] of headers) xhr.setRequestHeader(name, value);
  xhr.upload.onprogress = progress.onUpload;
  xhr.onprogress = ({ loaded, total }) => progress.onDownload(Math.max(loaded, total));
  signal.addEventListener("abort", () => xhr.abort());

  // XHR does not say that it was redirected, and its URL cannot tell of a redirect back to the same one.
  const findTiming = () => {
    timings.push(...observer.takeRecords());
    return (timings as PerformanceResourceTiming[])
      .filter((entry) => entry.name === address && entry.initiatorType === "xmlhttprequest")
      .findLast((entry) => entry.startTime >= startedAt - 1);
  };
  try {
    await new Promise((resolve, reject) => {
      xhr.onload = resolve;
      xhr.onerror = xhr.onabort = reject;
      xhr.send(body);
    });
    const hasMoved = xhr.responseURL !== address;
    // The entry may come a moment after the answer.
    for (let tries = 0; !hasMoved && tries < 5 && !findTiming(); tries++) {
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
    return {
      url: xhr.responseURL,
      status: xhr.status,
      redirected: hasMoved || !!findTiming()?.redirectEnd,
      headers: headersOf(xhr),
      bytes: new Uint8Array(xhr.response ?? []),
    };
  } finally {
    observer.disconnect();
  }
}

function headersOf(xhr: XMLHttpRequest): Headers {
  const headers = new Headers();
  for (const [, name, value] of xhr.getAllResponseHeaders().matchAll(/^([\w.-]+): (.*)/gm)) {
    headers.append(name as string, value as string);
  }
  return headers;
}
