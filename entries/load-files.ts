// How fnbus.auto.js fetches code. The build turns every `import()` into a call of `loadFiles`: see scripts/auto.mjs.

/** Runs a chunk, and gives its exports. */
type Chunk = (exportsOf: (id: string) => object, load: typeof loadFiles) => object;

/** In every file's name, so that a page never mixes two builds. The build fills it in. */
declare const BUILD_HASH: string;

/** One file, and the shared files that it holds too. */
declare const CARRIER: string;
declare const CARRIED: string[];

/** After this a file counts as failed, so that it can be asked for again. */
const STALL_TIME = 20_000;

/** Of the chunks that have run, by id. A chunk may come in several files, and runs once. */
export const chunkExports: Record<string, object> = {};
const chunks: Record<string, Chunk> = {};
const fetches: Record<string, Promise<void> | undefined> = {};
const failures: Record<string, number> = {};

// The page's own deferred scripts get to listen, and to take a name of the kit, before anything that is fetched runs.
const pageScriptsHaveRun = new Promise<unknown>((resolve) => {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  if (document.readyState === "complete" || navigation?.domContentLoadedEventStart !== 0) resolve(undefined);
  document.addEventListener("DOMContentLoaded", resolve);
});

/** Fetches the files side by side, and gives the exports of the chunk that the first is named after. */
export async function loadFiles(...names: [string, ...string[]]): Promise<object> {
  await Promise.all([...names.map(fetchOnce), pageScriptsHaveRun]);
  return exportsOf(names[0]);
}

async function fetchOnce(name: string): Promise<void> {
  // After a moment, since the element that needs the carrier may come later in the same scan.
  const isCarried = CARRIED.includes(name) && (await Promise.resolve().then(() => !!fetches[CARRIER]));
  return isCarried ? fetches[CARRIER] : (fetches[name] ??= fetchFile(name));
}

async function fetchFile(name: string): Promise<void> {
  const failed = failures[name] ?? 0;
  // A browser remembers that the import of a URL has failed, so each new try has a URL of its own.
  const path = `./auto/${name}-${BUILD_HASH}.js${failed ? `?retry=${failed}` : ""}`;
  try {
    const stalled = new Promise<never>((_, reject) =>
      setTimeout(reject, STALL_TIME, new Error(`${path} did not come.`)),
    );
    Object.assign(chunks, (await Promise.race([import(path), stalled])).default);
  } catch (error) {
    failures[name] = failed + 1;
    fetches[name] = undefined;
    throw error;
  }
}

function exportsOf(id: string): object {
  chunkExports[id] ??= (chunks[id] as Chunk)(exportsOf, loadFiles);
  return chunkExports[id];
}
