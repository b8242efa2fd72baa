export interface Peer {
  readonly label: string;
  /** The attributes of a link that loads `/answer` into `#list`. */
  readonly link: string;
  /** The same with its own preloading, as it comes. */
  readonly preloadingLink: string;
  /** The element around the content. */
  readonly tag: string;
  /** It looks for that element in the answer. */
  readonly needsWrapper?: boolean;
}

const FNBUS = {
  link: 'class="fn-ajaxLoader" data-target="#list"',
  preloadingLink: 'class="fn-ajaxLoader fn-prefetch" data-target="#list"',
  tag: "div",
};

export const PEERS = {
  floor: { label: "hand-written floor", link: "", preloadingLink: "", tag: "div" },
  fnbus: { label: "fnbus", ...FNBUS },
  bundled: { label: "fnbus, through a bundler", ...FNBUS },
  htmx: {
    label: "htmx",
    link: 'hx-get="/answer" hx-target="#list"',
    preloadingLink: 'hx-get="/answer" hx-target="#list" hx-preload="mouseover"',
    tag: "div",
  },
  unpoly: {
    label: "Unpoly",
    link: 'up-target="#list"',
    preloadingLink: 'up-target="#list" up-preload',
    tag: "div",
    needsWrapper: true,
  },
  turbo: {
    label: "Turbo",
    link: 'data-turbo-frame="list" data-turbo-prefetch="false"',
    preloadingLink: 'data-turbo-frame="list"',
    tag: "turbo-frame",
    needsWrapper: true,
  },
} satisfies Record<string, Peer>;

export type PeerId = keyof typeof PEERS;

export function repeat(count: number, markupOf: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => markupOf(index)).join("\n");
}

/** Generated rows. Each has `version` in its last cell. */
export function rows(count: number, version: string, idOf?: (index: number) => number): string {
  return repeat(
    count,
    (index) =>
      `<tr${idOf ? ` id="row-${idOf(index)}"` : ""}><td>${index}</td><td><a href="/items/${index}">Item ${index}</a></td>` +
      `<td class="amount">${((index * 7919) % 10_000) / 100}</td><td>${version}</td></tr>`,
  );
}

export const table = (content: string): string => `<table><tbody>${content}</tbody></table>`;
