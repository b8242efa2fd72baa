import { kebabCase } from "../../../core/src/internal.js";
import { Catalogue, namesIn, SKIP_ATTRIBUTE } from "../../../rules/src/index.js";
import type { Core } from "../core.js";
import { wrap } from "../watch/wrap.js";
import { type Survey, survey } from "./survey.js";

const INTERVAL = 250;
/** On a page so large that a survey is slow, the surveyor rests this many times as long as it worked. */
const REST_FACTOR = 10;

interface SurveyorOptions {
  readonly foreignClasses: readonly string[];
  readonly signal: AbortSignal;
  namesOn(target: EventTarget): string[];
  /** Called at each poll, with the same survey if nothing has changed. */
  show(survey: Survey): void;
}

/** Surveys the page anew whenever its markup, its definitions or its listeners have changed. */
export class Surveyor {
  readonly #core: Core;
  readonly #options: SurveyorOptions;
  readonly #observer = new MutationObserver((records) => {
    if (records.some(({ attributeName }) => /^(class$|id$|data-|$)/.test(attributeName ?? ""))) this.invalidate();
  });
  #latest: Survey | undefined;
  #definitions = "";
  #timer: ReturnType<typeof setTimeout>;

  constructor(core: Core, options: SurveyorOptions) {
    this.#core = core;
    this.#options = options;
    this.#timer = setTimeout(() => this.#poll());
    for (const method of ["add", "remove"] as const) {
      wrap(core.Listener.prototype, method, options.signal, (proceed) => {
        this.invalidate();
        return proceed();
      });
    }
    options.signal.addEventListener("abort", () => {
      clearTimeout(this.#timer);
      this.#observer.disconnect();
    });
  }

  invalidate(): void {
    this.#latest = undefined;
  }

  #poll(): void {
    const started = performance.now();
    try {
      // Until the page is parsed, its scripts have not all defined their behaviours.
      if (document.readyState !== "loading") this.#options.show(this.#current());
    } finally {
      this.#timer = setTimeout(() => this.#poll(), Math.max(INTERVAL, (performance.now() - started) * REST_FACTOR));
    }
  }

  #current(): Survey {
    const core = this.#core;
    const catalogue = new Catalogue(core, [...this.#options.foreignClasses, ...skippedClasses()]);
    const roots = new Set([document, ...core.startedRoots()]);
    // Nothing tells of a `define`, or of a root that was started, so they are compared.
    const definitions = [...catalogue.byName.values()]
      .map((known) => [
        known.name,
        Object.keys(known.defaults),
        [...known.choices],
        known.methods,
        known.takesAnyMethod,
      ])
      .join(";");
    if (this.#latest && this.#definitions === definitions + roots.size) return this.#latest;

    this.#definitions = definitions + roots.size;
    for (const root of roots) this.#observer.observe(root, { subtree: true, childList: true, attributes: true });
    this.#latest = survey(core, catalogue, this.#options.namesOn);
    return this.#latest;
  }
}

/** The page has its own meaning for the class of a behaviour that it skips, in either spelling. */
function skippedClasses(): string[] {
  const lists = [...document.querySelectorAll(`script[${SKIP_ATTRIBUTE}]`)].map((tag) =>
    tag.getAttribute(SKIP_ATTRIBUTE),
  );
  return namesIn(lists.join(" "))
    .flatMap((name) => [kebabCase(name), name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase())])
    .map((name) => `fn-${name}`);
}
