import { Behaviour } from "fnbus";
import { type ChildWatch, unshadowed, watchChildren } from "fnbus/interfaces";
import { report } from "../../core/src/internal.js";
import { ManagedAttributes } from "../../interfaces/src/attributes/index.js";
import { fade, readableOn, surfacesOf } from "./paint.js";
import { watchSaved } from "./saved.js";
import { type Format, holdersIn, needsWrapping, strong, unwrap, wrap } from "./wrap.js";

export interface HighlightOptions {
  foreground: string;
  background: string;
  /** Wraps the content in an element, and returns that. `null` wraps nothing. */
  format: Format | null;
  fade: boolean;
  fadeSaved: boolean;
  fadeDuration: number;
}

declare module "fnbus" {
  interface BehaviourMap {
    highlight: Highlight;
  }
}

const YELLOW = "light-dark(#ffec99, #4d3f00)";

export class Highlight extends Behaviour<HighlightOptions> {
  static defaults: HighlightOptions = {
    foreground: "",
    background: YELLOW,
    format: strong,
    fade: false,
    fadeSaved: false,
    fadeDuration: 2000,
  };

  readonly #attributes = new ManagedAttributes(this, (overwritten) => overwritten && this.#paint());
  readonly #animations = new Set<Animation>();
  #colours = { color: "", background: YELLOW };
  #wrapped: Element[] = [];
  #isFormatBroken = false;
  #children: ChildWatch | undefined;

  get #isSteady(): boolean {
    return !this.options.fade && !this.options.fadeSaved;
  }

  setup(): void {
    this.#readColours();
    this.#paint();
    watchSaved(this, (elements) => this.#onSaved(elements));
    if (this.options.fade) void this.flash();
  }

  teardown(): void {
    for (const animation of this.#animations) animation.cancel();
    this.#unwrap();
    this.#attributes.clear();
  }

  optionChanged(key: string, value: unknown): void {
    if (key === "foreground" || key === "background") this.#readColours();
    if (key === "format") {
      this.#isFormatBroken = false;
      this.#unwrap();
    }
    this.#paint();
    if (key === "fade" && value) void this.flash();
  }

  /** Resolves when the colour has gone. */
  async flash(element: Element = this.element): Promise<void> {
    const animations = fade(element, this.#colours, this.options.fadeDuration);
    for (const animation of animations) this.#animations.add(animation);
    await Promise.allSettled(animations.map((animation) => animation.finished));
    for (const animation of animations) this.#animations.delete(animation);
  }

  #readColours(): void {
    const read = (key: "foreground" | "background", earlier: string): string => {
      const colour = this.options[key];
      if (!colour || CSS.supports("color", colour)) return colour;
      report(new Error(`"${colour}" is no CSS colour. Write one such as gold or #ffd700.`), this, `reading ${key}`);
      return earlier;
    };
    const { color, background } = this.#colours;
    this.#colours = { color: read("foreground", color), background: read("background", background) };
  }

  #paint(): void {
    const { color, background } = this.#colours;
    this.#attributes.update(() => {
      for (const surface of this.#isSteady ? surfacesOf(this.element) : []) {
        if (background) this.#attributes.set(surface, { "style.background-color": background });
        if (color || background) this.#attributes.set(surface, { "style.color": color || readableOn(background) });
      }
    });
    if (!this.#isSteady) {
      this.#unwrap();
      return;
    }
    this.#children ??= watchChildren(this, () => this.#paint());
    this.#wrap();
    this.#children.skip();
  }

  #wrap(): void {
    const { format } = this.options;
    if (!format || this.#isFormatBroken) return;
    this.#wrapped = holdersIn(this.element);
    const focused = document.activeElement as HTMLElement | null;
    try {
      for (const holder of this.#wrapped.filter(needsWrapping)) wrap(holder, format);
    } catch (error) {
      this.#isFormatBroken = true;
      report(error, this, "format");
    }
    refocus(focused);
  }

  #unwrap(): void {
    const focused = document.activeElement as HTMLElement | null;
    for (const holder of this.#wrapped.splice(0)) unwrap(holder);
    refocus(focused);
  }

  #onSaved(elements: Element[]): void {
    if (this.#isSteady || !this.isEnabled) return;
    for (const element of elements) if (unshadowed(this.element).contains(element)) void this.flash(element);
  }
}

/** An element that is moved loses the focus. */
function refocus(element: HTMLElement | null): void {
  if (element && element !== document.activeElement) unshadowed(element).focus({ preventScroll: true });
}
