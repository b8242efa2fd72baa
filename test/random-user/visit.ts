// Plays a scenario in a new tab, and checks the invariants after every step.
import type { Page, Request } from "playwright-core";
import { borrowTab } from "../support/profiles.js";
import { connect } from "./network.js";
import { readScreen, type Screen, watchUser } from "./screen.js";
import { FORMS, Site } from "./site.js";
import type { Scenario, Step } from "./steps.js";

/** How often the page is looked at before what should come about is taken never to. A busy machine stretches it. */
const LOOKS = 100;

class Broken extends Error {
  constructor(
    readonly invariant: string,
    detail: unknown,
  ) {
    super(`${invariant}: ${JSON.stringify(detail)}`);
  }
}

export interface Result {
  /** With only the steps that were possible. */
  played: Scenario;
  broken?: Broken;
}

export async function play({ late, steps }: Scenario, length = steps.length): Promise<Result> {
  const site = new Site();
  const network = await connect(site, late);
  const { page, release } = await borrowTab({ viewport: { width: 1000, height: 700 }, reducedMotion: "reduce" });
  const visit = new Visit(page, site, network);
  const played: Scenario = { late, steps: [] };
  try {
    await visit.start();
    for (const step of steps) {
      if (played.steps.length === length || !visit.allows(step)) continue;
      played.steps.push(step);
      await visit.take(step);
    }
    await visit.finish();
    return { played };
  } catch (error) {
    if (error instanceof Broken) return { played, broken: error };
    throw error;
  } finally {
    await release({ failed: false });
    await network.close();
  }
}

class Visit {
  #screen: Screen;
  readonly #requests = new Set<Request>();
  #traffic = 0;
  readonly #errors: string[] = [];
  /** The form of each word that was typed, until the user agrees to lose it. */
  readonly #typed = new Map<string, string>();
  #words = 0;
  /** The form of each press on a Save button. A double click is one. */
  readonly #presses: string[] = [];
  #savedEvents = 0;
  #leaves = false;

  constructor(
    readonly page: Page,
    readonly site: Site,
    readonly network: Awaited<ReturnType<typeof connect>>,
  ) {}

  async start(): Promise<void> {
    const { page } = this;
    page.on("pageerror", (error) => this.#errors.push(error.message));
    page.on("console", (message) => this.#hear(message.text()));
    page.on("dialog", (dialog) => {
      if (this.#leaves) this.#typed.clear();
      (this.#leaves ? dialog.accept() : dialog.dismiss()).catch(() => undefined);
    });
    page.on("request", (request) => {
      this.#traffic++;
      if (!/events|favicon/.test(request.url())) this.#requests.add(request);
    });
    for (const type of ["requestfinished", "requestfailed"] as const) {
      page.on(type, (request) => this.#requests.delete(request) && this.#traffic++);
    }
    // Also, the cache would make a request wait for a held one with the same URL.
    const session = await page.context().newCDPSession(page);
    await session.send("Network.enable");
    await session.send("Network.setCacheDisabled", { cacheDisabled: true });
    // The requests of a page that has gone may never be heard of again.
    await session.send("Page.enable");
    session.on("Page.frameNavigated", ({ frame }) => frame.parentId || this.#requests.clear());
    await page.addInitScript(watchUser);
    await page.goto(`${this.network.origin}/posts`, { waitUntil: "domcontentloaded" });
    await this.#settle();
  }

  allows(step: Step): boolean {
    if ("on" in step) return step.on in this.#screen.controls;
    if (step.do === "back" || step.do === "forward") return this.#screen[step.do];
    return step.do !== "respond" || this.network.held.length > 0;
  }

  async take(step: Step): Promise<void> {
    const { page, network } = this;
    network.isSlow = !!step.slow;
    this.#leaves = !!step.leave;
    if ("on" in step) await page.mouse.click(...this.#screen.controls[step.on]);
    if (step.do === "double click") {
      // Unless the step is slow, the response comes between the two clicks.
      await this.#settle();
      await page.mouse.down({ clickCount: 2 });
      await page.mouse.up({ clickCount: 2 });
    } else if (step.do === "type") {
      await page.keyboard.press("End");
      await page.keyboard.insertText(`w${++this.#words}${step.invalid ? "!" : "."}`);
    } else if (step.do === "press") await page.keyboard.press(step.key);
    else if (step.do === "respond") network.held.at(step.to === "oldest" ? 0 : -1)?.release(step.fate);
    else if (step.do === "broadcast") this.site.broadcast();
    else if (step.do !== "click") await page.evaluate((way) => void setTimeout(() => history[way]()), step.do);
    await this.#settle();
    await this.#check();
  }

  /** With a good network, and no more questions, all comes to rest and can be used. */
  async finish(): Promise<void> {
    const { network } = this;
    const click = (on: string) => this.take({ do: "click", on });
    const sees = (label: string) => label in this.#screen.controls;
    network.lateFiles.clear();
    while (network.held.length) await this.take({ do: "respond", to: "oldest", fate: "ok" });
    for (let left = FORMS.length; left && sees("Keep editing"); left--) await click("Keep editing");
    await this.#expectSoon("nothing stays busy or locked", ({ busy }) => busy.length > 0 && busy);

    // Where code has failed to come, the first press may only say so.
    const save = FORMS.map((form) => `Save ${form}`).find(sees);
    const sent = network.writes.length;
    const isUnsent = () => network.writes.length === sent;
    for (let left = 2; left && save && isUnsent() && sees(save); left--) await click(save);
    if (save) await this.#expectSoon("nothing stays busy or locked", () => isUnsent() && `${save} sends nothing`);

    for (let left = 12; left && this.#screen.dialogs; left--) {
      await (sees("Discard") ? click("Discard") : this.take({ do: "press", key: "Escape", leave: true }));
    }
    await this.#expectSoon(
      "nothing stays busy or locked",
      ({ dialogs, isScrollLocked, busy }) =>
        (dialogs || isScrollLocked || busy.length) && { dialogs, isScrollLocked, busy },
    );
  }

  #hear(message: string): void {
    if (/Content Security Policy/.test(message)) this.#errors.push(message);
    const [who, does, form, word] = message.split(" ");
    if (who !== "user") return;
    if (does === "types") this.#typed.set(word, form);
    if (does === "saves") this.#presses.push(form);
    if (does === "saved") this.#savedEvents++;
    if (does === "discards") for (const [word, its] of this.#typed) if (its === form) this.#typed.delete(word);
  }

  async #check(): Promise<void> {
    const { writes, held, hasLostFile } = this.network;
    const { stored } = this.site;
    // That is how the developer is told of a missing file.
    const errors = this.#errors.filter((error) => !(hasLostFile && /dynamically imported module/.test(error)));
    if (errors.length) throw new Broken("no uncaught error", errors);
    if (this.#savedEvents > stored.length) throw new Broken("`saved` only if stored", stored);
    await this.#expectSoon("one intent sends one write", () => {
      const isExtra = (name: string) =>
        writes.filter(({ form }) => form === name).length > this.#presses.filter((form) => form === name).length;
      return (FORMS.some(isExtra) || writes.some(({ isRepeat }) => isRepeat)) && writes;
    });
    await this.#expectSoon("typed text never vanishes unasked", ({ text }) => {
      const leftToBrowser = writes.filter(({ isPageLoad }) => isPageLoad).map(({ body }) => decodeURIComponent(body));
      const safe = [text, ...stored, ...leftToBrowser].join(" ");
      return [...this.#typed].find(([word]) => !safe.includes(word));
    });
    await this.#expectSoon("address and content agree", ({ address, page, overlays, isAsking }) => {
      const isUndecided = held.length > 0 || isAsking;
      return !isUndecided && ![page, ...overlays].includes(address) && { address, page, overlays };
    });
  }

  async #expectSoon(invariant: string, findFault: (screen: Screen) => unknown): Promise<void> {
    for (let looks = 0; findFault(this.#screen); looks++) {
      if (looks === LOOKS) throw new Broken(invariant, findFault(this.#screen));
      await this.#look();
    }
  }

  /** Waits until nothing more happens by itself: the screen stands still, and only held requests are open. */
  async #settle(): Promise<void> {
    let before: string;
    for (let looks = 0; looks < LOOKS; looks++) {
      await this.#look();
      const now = JSON.stringify([this.#screen, this.#traffic]);
      const open = [...this.#requests].filter((request) => !request.frame().isDetached());
      if (now === before && !this.#screen.isMoving && open.length <= this.network.held.length) return;
      before = now;
    }
  }

  async #look(): Promise<void> {
    try {
      this.#screen = await this.page.evaluate(readScreen);
    } catch (error) {
      if (!/context was destroyed|navigat/.test(error.message)) throw error;
      await this.#look();
    }
  }
}
