// Starting a profile and its renderer costs more than most tests do, so a profile is wiped and lent to the next test.
// One that may hold anything that the wipe does not reach is thrown away. isolation.browser.test.ts holds this to account.
import { setTimeout as sleep } from "node:timers/promises";
import {
  type Browser,
  type BrowserContext,
  type BrowserContextOptions,
  type CDPSession,
  chromium,
} from "playwright-core";
import { CHROMIUM_FLAGS, requireBrowser } from "../../scripts/browsers.mjs";

/** A profile's tabs share one renderer, which keeps the scripts that it has compiled. */
const ONE_RENDERER = ["--renderer-process-limit=1", "--disable-site-isolation-trials"];

/** The methods of a context that leave nothing behind but tabs and cookies. */
const HARMLESS = /^(_|constructor$|emit$|listenerCount$|newPage$|pages$|browser$|cookies$|addCookies$|clearCookies$)/;

/** Far more than closing a tab takes on a busy machine. */
const CLOSE_WAIT_MS = 5_000;

let launched: Promise<Browser> | undefined;
let spare: Profile | undefined;

/** One for each worker. It ends when the worker does, since its pipe closes. */
async function browser() {
  if (launched && !(await launched).isConnected()) launched = spare = undefined;
  launched ??= chromium.launch({
    executablePath: requireBrowser("chromium"),
    args: [...CHROMIUM_FLAGS, ...ONE_RENDERER],
  });
  return launched;
}

function onAnyUse(object: object, used: () => void) {
  for (let from = Object.getPrototypeOf(object); from !== Object.prototype; from = Object.getPrototypeOf(from)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(from))) {
      if (typeof value !== "function" || HARMLESS.test(name) || Object.hasOwn(object, name)) continue;
      object[name] = (...args) => {
        used();
        return value.apply(object, args);
      };
    }
  }
}

class Profile {
  #origins = new Set<string>();
  /** A session on a blank tab, which keeps the renderer alive between tests. */
  #keeper?: CDPSession;

  constructor(
    readonly context: BrowserContext,
    private reusable: boolean,
  ) {
    context.setDefaultTimeout(15_000);
    context.on("request", (request) => {
      if (!request.isNavigationRequest()) return;
      const { origin } = new URL(request.url());
      if (origin === "null") this.reusable = false;
      else this.#origins.add(origin);
    });
    for (const object of [context, context.clock, context.tracing]) onAnyUse(object, () => (this.reusable = false));
  }

  async newTab() {
    const page = await this.context.newPage();
    // Wiped now rather than as the last test ended, when its tabs could still write on their way out.
    if (this.#keeper) {
      const origins = [...this.#origins];
      this.#origins.clear();
      await Promise.all([
        this.context.clearCookies(),
        this.#keeper.send("Network.clearBrowserCache"),
        ...origins.map((origin) => this.#keeper.send("Storage.clearDataForOrigin", { origin, storageTypes: "all" })),
      ]);
    }
    return page;
  }

  async release({ failed }: { failed: boolean }) {
    const { context } = this;
    if (failed || !this.reusable || spare) return context.close();
    if (!this.#keeper) {
      const blank = await context.newPage();
      this.#keeper = await context.newCDPSession(blank);
      this.reusable = true;
      const allPages = context.pages.bind(context);
      context.pages = () => allPages().filter((page) => page !== blank);
    }
    // Chromium forgets to close a tab that commits a navigation just then. Closing its profile does reach it.
    const closing = Promise.all(context.pages().map((page) => page.close()));
    const closed = await Promise.race([closing.then(() => true), sleep(CLOSE_WAIT_MS, false, { ref: false })]);
    if (!closed) return context.close();
    spare = this;
  }
}

export interface ProfileOptions extends BrowserContextOptions {
  /** A profile and a renderer that no test has used, for one that counts the renderer's memory. */
  fresh?: boolean;
  /** For this page's `goto` alone. */
  baseURL?: string;
}

/** A new tab in an empty profile. Options that a tab cannot set for itself get a profile that nobody has used. */
export async function borrowTab({ fresh = false, ...options }: ProfileOptions = {}) {
  const { baseURL, viewport, colorScheme, reducedMotion, forcedColors, ...others } = options;
  const shared = !fresh && viewport !== null && Object.keys(others).length === 0;
  const running = await browser();
  let profile: Profile | undefined;
  if (shared) [profile, spare] = [spare, undefined];
  profile ??= new Profile(await running.newContext(shared ? {} : options), shared);

  const page = await profile.newTab();
  if (shared && viewport) await page.setViewportSize(viewport);
  const media = { colorScheme, reducedMotion, forcedColors };
  if (shared && Object.values(media).some(Boolean)) await page.emulateMedia(media);
  if (shared && baseURL) {
    const goto = page.goto.bind(page);
    page.goto = (url, options) => goto(new URL(url, baseURL).href, options);
  }
  return { page, context: profile.context, release: (outcome: { failed: boolean }) => profile.release(outcome) };
}
