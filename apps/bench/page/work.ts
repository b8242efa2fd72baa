// The timed work. It runs in the page, with one contender.
import { type Contender, LABEL, STEP, tally } from "./contender.js";

export type Work = ReturnType<typeof workFor>;

const EVENTS = 20_000;

export function workFor(contender: Contender) {
  let container: HTMLElement;
  const widgets = () => [...container.children];

  async function timeBinding(action: () => void): Promise<number> {
    const wanted = tally.setups + container.childElementCount;
    return time(action, () => tally.setups >= wanted);
  }

  function timeEvents(send: (index: number) => void): Promise<number> {
    const wanted = tally.heard + EVENTS;
    const sendAll = () => {
      for (let index = 0; index < EVENTS; index++) send(index);
    };
    return time(sendAll, () => tally.heard === wanted);
  }

  return {
    /** Puts the markup in the page, unbound. */
    place(count: number): void {
      container = parse(contender.markup.repeat(count));
      document.body.append(container);
    },

    defineUnused: (count: number) => contender.defineUnused?.(count),

    firstBind: () => timeBinding(() => contender.start()),

    insert(count: number): Promise<number> {
      container = parse(contender.markup.repeat(count));
      return timeBinding(() => {
        document.body.append(container);
        contender.inserted?.(container);
      });
    },

    teardown(): Promise<number> {
      const wanted = tally.teardowns + container.childElementCount;
      const remove = () => (contender.remove ? contender.remove(container) : container.remove());
      return time(remove, () => tally.teardowns >= wanted);
    },

    /** Throws unless each widget is bound once, and a click on the first and on the last counts once, with its options. */
    check(): void {
      tally.clicked = "";
      for (const widget of [container.firstElementChild, container.lastElementChild]) (widget as HTMLElement).click();
      const live = tally.setups - tally.teardowns;
      if (live !== container.childElementCount || tally.clicked !== `${LABEL}:${STEP + 1}`.repeat(2)) {
        throw new Error(`The contender did not do the work: ${JSON.stringify(tally)}`);
      }
    },

    events(): Promise<number> {
      const senders = contender.senders?.(widgets()) ?? [];
      return timeEvents((index) => senders[index % senders.length]?.());
    },

    ownEvents: () => timeEvents(contender.ownListeners?.(widgets()) ?? (() => {})),

    /** Inserts 50,000 nodes that no library has a use for, in 500 pieces, and changes a class and an attribute of 5,000. */
    async unrelated(): Promise<number> {
      const area = document.body.appendChild(parse(""));
      const pieces = Array.from({ length: 500 }, () => parse('<p class="row" title="a"></p>'.repeat(99)));
      const changed = pieces.flatMap((piece) => [...piece.children].slice(0, 10));
      const change = () => {
        for (const element of changed) {
          element.classList.add("selected");
          element.setAttribute("title", "b");
        }
      };
      return (await time(() => area.append(...pieces))) + (await time(change));
    },
  };
}

/** Hidden, so that layout is no part of any figure. */
function parse(html: string): HTMLElement {
  const template = document.createElement("template");
  template.innerHTML = `<div hidden>${html}</div>`;
  return document.adoptNode(template.content.firstElementChild as HTMLElement);
}

/** Milliseconds from the action until the work is done, with the observers' callbacks that it caused. */
async function time(action: () => void, isDone: () => boolean = () => true): Promise<number> {
  // Garbage from before, and the sweeping that follows its collection, are not this work's.
  (window as { gc?(): void }).gc?.();
  await new Promise((resolve) => setTimeout(resolve, 100));
  const start = performance.now();
  action();
  for (let turn = 0; turn < 20 || !isDone(); turn++) {
    if (turn > 2000) throw new Error(`The contender did not finish: ${JSON.stringify(tally)}`);
    await (turn < 1000 ? undefined : new Promise((resolve) => setTimeout(resolve)));
  }
  return performance.now() - start;
}
