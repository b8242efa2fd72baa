import { CONTENDERS } from "./pages.js";
import { markdownTable, median, type Samples, summary } from "./samples.js";

const PEERS = ["catalyst", "unpoly", "jquery-ui", "alpine", "stimulus"];

export function contenderTable(samples: Samples): string {
  const columns = {
    bind: "first bind",
    insert: "inserted fragment",
    teardown: "teardown",
    events: "20,000 events",
    unrelated: "unrelated changes",
  };
  const cell = (name: string) => (samples.has(name) ? summary(samples.of(name), 1) : "");
  const rows = Object.entries(CONTENDERS).map(([id, label]) => [
    label,
    ...Object.keys(columns).map((work) => cell(`${id} ${work}`)),
    median(samples.of(`${id} heap`)).toFixed(0),
  ]);
  return markdownTable(
    ["5,000 elements", ...Object.values(columns).map((title) => `${title}, ms`), "heap each, B"],
    rows,
  );
}

type Figure = (of: (name: string) => number) => number;
type Goal = [title: string, figure: Figure, limit: number];

const ratio =
  (ours: string, theirs: string): Figure =>
  (of) =>
    of(ours) / of(theirs);

const bindingGoals = (title: string, work: string): Goal[] => [
  [`${title} ÷ floor`, ratio(`fnbus ${work}`, `floor ${work}`), 3],
  [`${title} ÷ Stimulus`, ratio(`fnbus ${work}`, `stimulus ${work}`), 0.1],
  [`${title} ÷ fastest peer`, (of) => of(`fnbus ${work}`) / Math.min(...PEERS.map((id) => of(`${id} ${work}`))), 1],
];

const GOALS: Goal[] = [
  ...bindingGoals("first bind", "bind"),
  ...bindingGoals("inserted fragment", "insert"),
  ["first bind, bridged ÷ jQuery UI", ratio("fnbus-jquery bind", "jquery-ui bind"), 0.25],
  ["teardown ÷ floor", ratio("fnbus teardown", "floor teardown"), 2],
  ["teardown ÷ Stimulus", ratio("fnbus teardown", "stimulus teardown"), 0.5],
  ["heap for each instance, bytes", (of) => of("fnbus heap"), 600],
  ["event on the bus ÷ bare `CustomEvent`", ratio("fnbus events", "floor events"), 1.5],
  ["event, bridged ÷ jQuery UI's `_trigger`", ratio("fnbus-jquery events", "jquery-ui events"), 1],
  ["50,000 elements ÷ 5,000", ratio("fnbus bind tenfold", "fnbus bind"), 12],
  ["200 behaviours defined ÷ one", ratio("fnbus bind 200 defined", "fnbus bind"), 1.3],
  // Both have the floor's time in them, so this is below 1 just when fnbus adds less.
  ["unrelated changes ÷ the same beside Stimulus", ratio("fnbus unrelated", "stimulus unrelated"), 1],
  ["event among 5,000 listeners ÷ among 50", ratio("fnbus own among 5000", "fnbus own among 50"), 1],
];

/** Each ratio is taken within a round, so that a slow spell of the machine bears on both of its sides. */
export function goalTable(samples: Samples, rounds: number): string {
  const rows = GOALS.map(([title, figure, limit]) => {
    const values = Array.from({ length: rounds }, (_, round) => figure((name) => samples.of(name)[round] as number));
    return [title, summary(values, limit > 100 ? 0 : 2), String(limit), median(values) <= limit ? "met" : "**missed**"];
  });
  return markdownTable(["fnbus", "measured", "goal, at most", ""], rows);
}
