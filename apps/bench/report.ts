import { CONTENDERS } from "./pages.js";
import { markdownTable, median, type Samples, summary } from "./samples.js";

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

type Ratio = [title: string, ours: string, theirs: string];

const bindingRatios = (title: string, work: string): Ratio[] =>
  (["floor", "catalyst", "unpoly", "stimulus"] as const).map((id) => [
    `${title} ÷ ${CONTENDERS[id]}`,
    `fnbus ${work}`,
    `${id} ${work}`,
  ]);

const RATIOS: Ratio[] = [
  ...bindingRatios("first bind", "bind"),
  ...bindingRatios("inserted fragment", "insert"),
  ["first bind, bridged ÷ jQuery UI", "fnbus-jquery bind", "jquery-ui bind"],
  ["teardown ÷ hand-written floor", "fnbus teardown", "floor teardown"],
  ["teardown ÷ Stimulus", "fnbus teardown", "stimulus teardown"],
  ["event on the bus ÷ bare `CustomEvent`", "fnbus events", "floor events"],
  ["event, bridged ÷ jQuery UI's `_trigger`", "fnbus-jquery events", "jquery-ui events"],
  ["50,000 elements ÷ 5,000", "fnbus bind tenfold", "fnbus bind"],
  ["200 behaviours defined ÷ one", "fnbus bind 200 defined", "fnbus bind"],
  // Both have the floor's time in them, so this is below 1 just when fnbus adds less.
  ["unrelated changes ÷ the same beside Stimulus", "fnbus unrelated", "stimulus unrelated"],
  ["event among 5,000 listeners ÷ among 50", "fnbus own among 5000", "fnbus own among 50"],
];

export function ratioTable(samples: Samples): string {
  const rows = RATIOS.map(([title, ours, theirs]) => [title, summary(samples.ratios(ours, theirs), 2)]);
  return markdownTable(["fnbus", "ratio"], rows);
}
