/** What an entry of ours has in its state. */
export interface Mark {
  id: string;
  /** How far back the entry beneath is. An iframe may have added some in between. */
  steps: number;
  /** Its address is that of its content, which can be loaded as a page. */
  isPage?: boolean;
}

/** By the Navigation API's key, for entries whose state the page has replaced since. */
const known = new Map<string, { mark: Mark; url: string }>();
/** By id. After an iframe has navigated, WebKit writes a new state to the entry before that. */
const written = new Map<string, Mark>();
const entryKey = (): string => (window as { navigation?: Navigation }).navigation?.currentEntry?.key ?? "";

/** The mark of the current entry, if that is ours. */
export function markHere(): Mark | undefined {
  const entry = known.get(entryKey());
  const mark: Mark | undefined = history.state?.fnbusEntry ?? (entry?.url === location.href ? entry.mark : undefined);
  return mark && (written.get(mark.id) ?? mark);
}

/** Keeps the keys that other routers have in the state, by which they know the page when they come back to it. */
export function writeMark(how: "pushState" | "replaceState", mark: Mark, url: string): void {
  const theirs = history.state?.constructor === Object ? history.state : {};
  history[how]({ ...theirs, fnbusEntry: mark }, "", url);
  written.set(mark.id, mark);
  if (entryKey()) known.set(entryKey(), { mark, url: location.href });
}
