import { type BenchPage, CONTENDERS, type ContenderId, type Pages } from "./pages.js";
import { inTurn, type Samples } from "./samples.js";

const COUNT = 5000;

type Trial = (page: BenchPage, note: (work: string, value: number) => void) => Promise<void>;

async function bind(page: BenchPage, count: number): Promise<number> {
  await page.run("place", count);
  const time = await page.run("firstBind");
  await page.run("check");
  return time;
}

const life: Trial = async (page, note) => {
  await page.run("place", COUNT);
  const heap = await page.heap();
  note("bind", await page.run("firstBind"));
  note("heap", ((await page.heap()) - heap) / COUNT);
  await page.run("check");
  note("teardown", await page.run("teardown"));
  note("insert", await page.run("insert", COUNT));
  await page.run("check");
};

const events: Trial = async (page, note) => {
  await bind(page, COUNT);
  note("events", await page.run("events"));
};

const unrelated: Trial = async (page, note) => {
  await bind(page, COUNT);
  note("unrelated", await page.run("unrelated"));
};

const tenfold: Trial = async (page, note) => note("bind tenfold", await bind(page, COUNT * 10));

const manyDefined: Trial = async (page, note) => {
  await page.run("defineUnused", 199);
  note("bind 200 defined", await bind(page, COUNT));
};

const ownEventsAmong =
  (count: number): Trial =>
  async (page, note) => {
    await bind(page, count);
    note(`own among ${count}`, await page.run("ownEvents"));
  };

const TRIALS: [Trial, ContenderId[]][] = [
  [life, Object.keys(CONTENDERS) as ContenderId[]],
  [events, ["floor", "fnbus", "fnbus-jquery", "jquery-ui"]],
  [unrelated, ["floor", "fnbus", "stimulus"]],
  [tenfold, ["fnbus"]],
  [manyDefined, ["fnbus"]],
  [ownEventsAmong(50), ["fnbus"]],
  [ownEventsAmong(COUNT), ["fnbus"]],
];

/** Runs every trial once, each in a fresh page. */
export async function runRound(pages: Pages, samples: Samples, round: number): Promise<void> {
  for (const [trial, ids] of TRIALS) {
    for (const id of inTurn(ids, round)) {
      await pages.use(id, (page) => trial(page, (work, value) => samples.add(`${id} ${work}`, value)));
    }
  }
}
