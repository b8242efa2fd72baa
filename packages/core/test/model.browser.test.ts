import fc from "fast-check";
import { expect, test } from "vitest";
import { openProbe } from "./probe.js";

const index = fc.nat(11);
const behaviour = fc.nat(2);
const steps = fc.array(
  fc.oneof(
    { weight: 3, arbitrary: fc.tuple(fc.constant("insert"), index, fc.subarray([0, 1, 2]), fc.subarray([0, 1, 2])) },
    { weight: 3, arbitrary: fc.tuple(fc.constant("move"), index, index) },
    { weight: 2, arbitrary: fc.tuple(fc.constant("remove"), index) },
    { weight: 3, arbitrary: fc.tuple(fc.constant("toggleClass"), index, behaviour, fc.boolean()) },
    fc.tuple(fc.constant("toggleIgnore"), index),
    fc.tuple(fc.constant("define"), behaviour),
    fc.tuple(fc.constant("peek"), index),
    { weight: 2, arbitrary: fc.tuple(fc.constant("check")) },
  ),
  { minLength: 10, maxLength: 60, size: "max" },
);

// Runs in the page. Steps between two checks share one task. Gives what is wrong, and how many setups there were.
async function play(steps) {
  window.runs = (window.runs ?? 0) + 1;
  const names = [0, 1, 2].map((number) => `run${runs}Kind${number}`);
  const spell = (number, kebab) => `fn-${kebab ? names[number].replace("K", "-k") : names[number]}`;
  const root = document.body.appendChild(document.createElement("div"));
  const elements = [root];
  const pick = (index) => elements[index % elements.length];
  const defined = new Set();
  const instances = [];
  const problems = [];

  class Tracked extends fnbus.Behaviour {
    static defaults = { step: 1 };
    teardowns = 0;
    setup() {
      instances.push(this);
    }
    teardown() {
      this.teardowns++;
    }
  }
  const create = (numbers) => {
    const element = document.createElement("div");
    element.className = numbers.map((number) => spell(number, elements.length % 2)).join(" ");
    elements.push(element);
    return element;
  };
  const actions = {
    insert: (parent, outer, inner) => pick(parent).appendChild(create(outer)).append(create(inner)),
    move: (from, to) => pick(from) !== root && !pick(from).contains(pick(to)) && pick(to).append(pick(from)),
    remove: (index) => pick(index) !== root && pick(index).remove(),
    toggleClass: (index, number, kebab) => pick(index).classList.toggle(spell(number, kebab)),
    toggleIgnore: (index) => pick(index) !== root && pick(index).toggleAttribute("data-fn-ignore"),
    define: (number) => defined.add(number) && fnbus.define(names[number], Tracked),
    peek: (index) => fnbus.instance(pick(index), names[0]),
  };
  const check = async () => {
    await new Promise((resolve) => scheduler.postTask(resolve));
    for (const [index, element] of elements.entries()) {
      for (const [number, name] of names.entries()) {
        const hasClass = [false, true].some((kebab) => element.classList.contains(spell(number, kebab)));
        const wanted = defined.has(number) && hasClass && element.isConnected && !element.closest("[data-fn-ignore]");
        const live = instances.filter((one) => one.element === element && one.name === name && !one.teardowns);
        if (live.length !== Number(wanted) || fnbus.instance(element, name) !== live[0]) {
          problems.push(`element ${index}, kind ${number}: wanted ${wanted}, ${live.length} live`);
        }
      }
    }
    if (instances.some((one) => one.teardowns > 1)) problems.push("torn down twice");
  };

  actions.define(0);
  for (const [action, ...args] of steps) {
    if (action === "check") await check();
    else actions[action](...args);
  }
  await check();
  root.remove();
  await check();
  return { problems, setups: instances.length };
}

test("after any changes, the live instances are those the DOM asks for, and each setup has had one teardown or is live", async () => {
  const { page } = await openProbe();
  let setups = 0;
  const property = fc.asyncProperty(steps, async (steps) => {
    const outcome = await page.evaluate(play, steps);
    setups += outcome.setups;
    expect(outcome.problems).toEqual([]);
  });
  await fc.assert(property, { seed: 20261220, numRuns: 300 });
  expect(setups).toBeGreaterThan(1000);
});
