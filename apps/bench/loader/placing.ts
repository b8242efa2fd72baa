import type { Browser } from "playwright-core";
import { inTurn, markdownTable, Samples, summary } from "../samples.js";
import { PEERS, type Peer, type PeerId, rows, table } from "./markup.js";
import { scriptTime } from "./script-time.js";
import { checkRows, openStage, type Scene } from "./stage.js";

const ALL = Object.keys(PEERS) as PeerId[];

const WORKS = [
  { title: "a table of 50 rows", count: 50, peers: ALL, sceneOf: tableScene },
  { title: "a table of 5,000 rows", count: 5000, peers: ALL, sceneOf: tableScene },
  // The others take a whole element, not a list of rows.
  { title: "5,000 bare rows", count: 5000, peers: ["floor", "fnbus", "htmx"] as PeerId[], sceneOf: rowsScene },
];

export const HAS_NEW_ROWS = `document.querySelector("#list td:last-child")?.textContent === "new"`;

export function tableScene(id: PeerId, count: number, kind: "link" | "preloadingLink" = "link"): Scene {
  const peer: Peer = PEERS[id];
  const wrap = (html: string) => `<${peer.tag} id="list">${html}</${peer.tag}>`;
  const fresh = table(rows(count, "new"));
  return {
    peer: id,
    body: `<a id="go" href="/answer" ${peer[kind]}>Load</a>${wrap(table(rows(count, "old")))}`,
    answer: { html: peer.needsWrapper ? wrap(fresh) : fresh, delay: 30 },
  };
}

function rowsScene(id: PeerId, count: number): Scene {
  return {
    peer: id,
    body: `<a id="go" href="/answer" ${PEERS[id].link}>Load</a><table><tbody id="list">${rows(count, "old")}</table>`,
    answer: { html: rows(count, "new"), delay: 30 },
  };
}

/** Times a page's first answer, which replaces as many rows as it has, and gives Markdown tables. */
export async function benchPlacing(browser: Browser, rounds: number): Promise<string> {
  const stage = await openStage(browser);
  const samples = new Samples();
  try {
    for (let round = 0; round < rounds; round++) {
      console.error(`Round ${round + 1} of ${rounds}`);
      for (const { title, count, peers, sceneOf } of WORKS) {
        for (const id of inTurn(peers, round)) {
          await stage.play(sceneOf(id, count), async (page) => {
            const { before, after } = await scriptTime(browser, page, HAS_NEW_ROWS);
            await checkRows(page, count);
            samples.add(`${title} ${id} placing`, after);
            samples.add(`${title} ${id} all`, before + after);
          });
        }
      }
    }
  } finally {
    stage.close();
  }
  return WORKS.map(({ title, peers }) => tableOf(samples, title, peers)).join("\n\n");
}

function tableOf(samples: Samples, title: string, peers: PeerId[]): string {
  const cells = (id: PeerId, part: string) => [
    summary(samples.of(`${title} ${id} ${part}`), 1),
    id === "floor" ? "" : summary(samples.ratios(`${title} ${id} ${part}`, `${title} floor ${part}`), 2),
  ];
  return markdownTable(
    [title, "placing, ms", "÷ floor", "with sending, ms", "÷ floor"],
    peers.map((id) => [PEERS[id].label, ...cells(id, "placing"), ...cells(id, "all")]),
  );
}
