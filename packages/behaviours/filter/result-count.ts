import { languageOf } from "fnbus/interfaces";
import { LiveRegion } from "../../interfaces/src/notice/index.js";
import type { Outcome } from "./row-hider.js";

interface Owner {
  readonly element: Element;
  readonly signal: AbortSignal;
  readonly options: { countText: Partial<Record<Intl.LDMLPluralRule, string>>; noneText: string };
}

/** Says how many entries show: in the page's counter, if it has one, and to screen readers. */
export class ResultCount {
  readonly #owner: Owner;
  readonly #live: LiveRegion;
  #counter: Element | undefined;
  #original: Node[] = [];

  constructor(owner: Owner) {
    this.#owner = owner;
    this.#live = new LiveRegion(owner);
  }

  get counter(): Element | undefined {
    return this.#counter;
  }

  /** The former counter gets its own content back. */
  set counter(counter: Element | undefined) {
    this.#counter?.replaceChildren(...this.#original);
    this.#counter = counter;
    this.#original = [...(counter?.childNodes ?? [])];
  }

  write(outcome: Outcome): void {
    const counter = this.#counter;
    if (counter && counter.textContent !== this.#words(outcome)) counter.textContent = this.#words(outcome);
  }

  say(outcome: Outcome): void {
    // A counter that is a live region speaks for itself.
    if (!this.#counter?.closest("[aria-live],[role=status],output")) this.#live.say(() => this.#words(outcome));
  }

  hush(): void {
    this.#live.hush();
  }

  #words({ shown: { length: count }, total }: Outcome): string {
    const { element, options } = this.#owner;
    const language = languageOf(element);
    const form = options.countText[new Intl.PluralRules(language).select(count)] ?? options.countText.other ?? "";
    return (count > 0 ? form : options.noneText)
      .replace("{count}", count.toLocaleString(language))
      .replace("{total}", total.toLocaleString(language));
  }
}
