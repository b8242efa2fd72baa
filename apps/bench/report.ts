import { CONTENDERS } from "./pages.js";
import { markdownTable, type Samples } from "./samples.js";

const PEERS = ["catalyst", "unpoly", "jquery-ui", "alpine", "stimulus"];

export function contenderTable(samples: Samples): string {
  const columns = { bind: "first bind", insert: "inserted fragment", teardown: "teardown", events: "20,000 events" };
  const cell = (name: string) => (samples.has(name) ? samples.summary(name) : "");
  const rows = Object.entries(CONTENDERS).map(([id, label]) => [
    label,
    ...Object.keys(columns).map((work) => cell(`${id} ${work}`)),
    samples.median(`${id} heap`).toFixed(0),
  ]);
  return markdownTable(
    ["5,000 elements", ...Object.values(columns).map((title) => `${title}, ms`), "heap each, B"],
    rows,
  );
}

export function goalTable(samples: Samples): string {
  const of = (name: string) => samples.median(name);
  const fastestPeer = (work: string) => Math.min(...PEERS.map((id) => of(`${id} ${work}`)));
  const added = (id: string) => of(`${id} unrelated`) - of("floor unrelated");
  const binding = (title: string, work: string): [string, number, number][] => [
    [`${title} ÷ floor`, of(`fnbus ${work}`) / of(`floor ${work}`), 3],
    [`${title} ÷ Stimulus`, of(`fnbus ${work}`) / of(`stimulus ${work}`), 0.1],
    [`${title} ÷ fastest peer`, of(`fnbus ${work}`) / fastestPeer(work), 1],
  ];
  const goals: [string, number, number][] = [
    ...binding("first bind", "bind"),
    ...binding("inserted fragment", "insert"),
    ["first bind, bridged ÷ jQuery UI", of("fnbus-jquery bind") / of("jquery-ui bind"), 0.25],
    ["teardown ÷ floor", of("fnbus teardown") / of("floor teardown"), 2],
    ["teardown ÷ Stimulus", of("fnbus teardown") / of("stimulus teardown"), 0.5],
    ["heap for each instance, bytes", of("fnbus heap"), 600],
    ["event on the bus ÷ bare `CustomEvent`", of("fnbus events") / of("floor events"), 1.5],
    ["event, bridged ÷ jQuery UI's `_trigger`", of("fnbus-jquery events") / of("jquery-ui events"), 1],
    ["50,000 elements ÷ 5,000", of("fnbus bind tenfold") / of("fnbus bind"), 12],
    ["200 behaviours defined ÷ one", of("fnbus bind 200 defined") / of("fnbus bind"), 1.3],
    ["time added to unrelated changes ÷ Stimulus's", added("fnbus") / added("stimulus"), 1],
    ["event among 5,000 listeners ÷ among 50", of("fnbus own among 5000") / of("fnbus own among 50"), 1],
  ];
  const rows = goals.map(([title, value, limit]) => [
    title,
    value.toFixed(limit > 100 ? 0 : limit < 0.2 ? 3 : 2),
    String(limit),
    value <= limit ? "met" : "**missed**",
  ]);
  return markdownTable(["fnbus, ratio of medians", "measured", "goal, at most", ""], rows);
}
